package org.junit.jupiter.api;

/** Tests are put in order at compile time, so an orderer is only a name, and there can be no others. */
public sealed interface MethodOrderer {
    final class DisplayName implements MethodOrderer {
    }

    final class MethodName implements MethodOrderer {
    }

    final class OrderAnnotation implements MethodOrderer {
    }
}
