package org.assertj.core.api;

import java.math.BigDecimal;

public class BigDecimalAssert extends AbstractNumberAssert<BigDecimalAssert, BigDecimal> {
    public BigDecimalAssert(BigDecimal actual) {
        super(actual);
    }

    BigDecimal valueOf(int value) {
        return BigDecimal.valueOf(value);
    }

    BigDecimal distance(BigDecimal a, BigDecimal b) {
        return a.subtract(b).abs();
    }

    public BigDecimalAssert isEqualTo(String expected) {
        return isEqualTo(new BigDecimal(expected));
    }

    public BigDecimalAssert isEqualByComparingTo(String expected) {
        return isEqualByComparingTo(new BigDecimal(expected));
    }
}
