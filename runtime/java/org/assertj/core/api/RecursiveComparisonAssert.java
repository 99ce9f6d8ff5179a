package org.assertj.core.api;

import java.util.Collections;
import java.util.List;

public class RecursiveComparisonAssert extends AbstractAssert<RecursiveComparisonAssert, Object> {
    private final RecursiveComparison comparison = new RecursiveComparison();

    RecursiveComparisonAssert(Object actual) {
        super(actual);
    }

    public RecursiveComparisonAssert ignoringFields(String... paths) {
        Collections.addAll(comparison.ignoredFields, paths);
        return this;
    }

    public RecursiveComparisonAssert ignoringFieldsOfTypes(Class<?>... types) {
        Collections.addAll(comparison.ignoredTypes, types);
        return this;
    }

    public RecursiveComparisonAssert ignoringCollectionOrder() {
        comparison.ignoresOrder = true;
        return this;
    }

    public RecursiveComparisonAssert ignoringActualNullFields() {
        comparison.ignoresActualNulls = true;
        return this;
    }

    public RecursiveComparisonAssert ignoringExpectedNullFields() {
        comparison.ignoresExpectedNulls = true;
        return this;
    }

    public RecursiveComparisonAssert withStrictTypeChecking() {
        comparison.checksTypes = true;
        return this;
    }

    @Override
    boolean isEqual(Object other) {
        return comparison.differences(actual, other, "").isEmpty();
    }

    @Override
    public RecursiveComparisonAssert isEqualTo(Object expected) {
        List<String> found = comparison.differences(actual, expected, "");
        Collections.sort(found);
        return expect(found.isEmpty(), "\nExpecting:\n  <%s>\nto be equal to:\n  <%s>\n"
                + "when recursively comparing field by field, but found the following %s:\n\n%s", actual, expected,
                verbatim(found.size() == 1 ? "difference" : found.size() + " differences"),
                verbatim(String.join("\n", found)));
    }
}
