local intMul = intMulByFloats
