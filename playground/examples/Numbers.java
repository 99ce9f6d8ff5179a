// Numbers behave as on the JVM. Change the target to see how each Lua does it.
public class Numbers {
    public static void main(String[] args) {
        int power = 1;
        long factorial = 1;
        for (int i = 1; i <= 20; i++) {
            power *= 3;
            factorial *= i;
        }
        System.out.println("3^20 overflows an int: " + power);
        System.out.println("20! fits in a long: " + factorial);

        for (int divisor = 2; divisor >= 0; divisor--) {
            try {
                System.out.println("-7 / " + divisor + " = " + -7 / divisor);
            } catch (ArithmeticException e) {
                System.out.println("Caught " + e);
            }
        }
    }
}
