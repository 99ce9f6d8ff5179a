package org.junit.moonbean;

/** A class of tests. The generated runner fills in the fields. */
final class TestClass {
    Class<?> type;
    String title;
    String[] tags;
    TestClass outer;
    Code constructor;
    boolean hasOneInstance;
    Code[] beforeAll;
    Code[] beforeEach;
    Code[] afterEach;
    Code[] afterAll;
    TestMethod[] methods;
    TestClass[] nested;

    /** The position that follows those of all its methods, the nested classes' too. */
    int end;

    /** False when all its tests are disabled, so that nothing is to be set up. */
    boolean hasWork;

    /** With {@link #hasOneInstance}: that instance, after those that enclose it. */
    Object[] instances;
}
