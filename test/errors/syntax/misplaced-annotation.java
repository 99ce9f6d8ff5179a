class Example {
    Object kind = int @Deprecated [].class; // error: misplaced-annotation
}
