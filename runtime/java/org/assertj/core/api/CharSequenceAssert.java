package org.assertj.core.api;

public class CharSequenceAssert extends AbstractCharSequenceAssert<CharSequenceAssert, CharSequence> {
    public CharSequenceAssert(CharSequence actual) {
        super(actual);
    }
}
