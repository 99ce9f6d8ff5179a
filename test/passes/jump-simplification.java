class Test {
    static int breakThatIsDecided(int x) {
        boolean isQuick = false;
        done: {
            for (int i = 0; i < x; i++) {
                if (isQuick) break done;
                x--;
            }
            x *= 2;
        }
        return x;
    }

    static int branchThatIsEmptied(int x) {
        boolean isLogged = false;
        if (x > 0) {
            if (isLogged) x++;
        } else {
            x = 0;
        }
        return x;
    }

    static int keepsNeededBranch(int x) {
        if (x > 0) x--;
        return x;
    }
}
