package org.junit.moonbean;

/** A class of tests. The generated runner fills in the fields. */
final class TestClass {
    Class<?> type;
    String title;
    String[] tags;
    TestClass outer;
    Code constructor;
    boolean hasOneInstance;
    /** Each makes an extension that the class declares and no enclosing class does. */
    Code[] ownExtensions = {};
    /** Those of the enclosing classes, and then its own. */
    Object[] extensions = {};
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
