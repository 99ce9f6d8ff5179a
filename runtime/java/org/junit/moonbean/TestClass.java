package org.junit.moonbean;

import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** A class of tests. The generated runner fills in the fields. */
final class TestClass {
    /** Runs a body inside the rules of JUnit 4. For the rules of a class, the instance and the name are null. */
    interface Around {
        void run(Object instance, String name, Executable body) throws Throwable;
    }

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
    Around rules = (instance, name, body) -> body.execute();
    Around classRules = rules;
    /** With JUnit 4's {@code Parameterized}: gives an iterator over the rows of arguments. */
    Code rowSource;
    /** Those rows, once they have been read. */
    List<Object> rows;
    TestMethod[] methods;
    TestClass[] nested;

    /** The position that follows those of all its methods, the nested classes' too. */
    int end;

    /** False when all its tests are disabled, so that nothing is to be set up. */
    boolean hasWork;

    /** False until its rules let it run. */
    boolean hasBegun;

    /** With {@link #hasOneInstance}: that instance, after those that enclose it. */
    Object[] instances;
}
