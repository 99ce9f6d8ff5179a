package org.assertj.core.api;

import java.math.BigInteger;

public class BigIntegerAssert extends AbstractNumberAssert<BigIntegerAssert, BigInteger> {
    public BigIntegerAssert(BigInteger actual) {
        super(actual);
    }

    BigInteger valueOf(int value) {
        return BigInteger.valueOf(value);
    }

    BigInteger distance(BigInteger a, BigInteger b) {
        return a.subtract(b).abs();
    }

    public BigIntegerAssert isEqualTo(String expected) {
        return isEqualTo(new BigInteger(expected));
    }

    public BigIntegerAssert isEqualTo(long expected) {
        return isEqualTo(BigInteger.valueOf(expected));
    }
}
