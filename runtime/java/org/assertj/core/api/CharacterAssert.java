package org.assertj.core.api;

public class CharacterAssert extends AbstractComparableAssert<CharacterAssert, Character> {
    public CharacterAssert(Character actual) {
        super(actual);
    }

    public CharacterAssert isEqualTo(char other) {
        return isEqualTo((Object) other);
    }

    public CharacterAssert isNotEqualTo(char other) {
        return isNotEqualTo((Object) other);
    }

    public CharacterAssert isLessThan(char other) {
        return isLessThan((Character) other);
    }

    public CharacterAssert isLessThanOrEqualTo(char other) {
        return isLessThanOrEqualTo((Character) other);
    }

    public CharacterAssert isGreaterThan(char other) {
        return isGreaterThan((Character) other);
    }

    public CharacterAssert isGreaterThanOrEqualTo(char other) {
        return isGreaterThanOrEqualTo((Character) other);
    }

    public CharacterAssert isUpperCase() {
        return expect(Character.isUpperCase(subject()), "\nExpecting <%s> to be uppercase", actual);
    }

    public CharacterAssert isLowerCase() {
        return expect(Character.isLowerCase(subject()), "\nExpecting <%s> to be a lowercase", actual);
    }
}
