package java.lang;

import java.io.BufferedReader;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;

public final class IO {
    private static BufferedReader input;

    private IO() {
    }

    public static void println(Object value) {
        System.out.println(value);
    }

    public static void println() {
        System.out.println();
    }

    public static void print(Object value) {
        System.out.print(value);
        System.out.flush();
    }

    public static String readln() {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(System.in));
        }
        try {
            return input.readLine();
        } catch (IOException exception) {
            throw new IOError(exception);
        }
    }

    public static String readln(String prompt) {
        print(prompt);
        return readln();
    }
}
