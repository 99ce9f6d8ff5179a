package org.junit.moonbean;

/** Calls a method or constructor of a test class. For a constructor, the instance is the enclosing one. */
interface Code {
    Object run(Object instance, Invocation call) throws Throwable;
}
