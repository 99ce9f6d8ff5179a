class Test {
    enum Dir { LEFT, RIGHT }

    static int loop() {
        int count = 0;
        for (Dir dir : Dir.values()) count += dir.ordinal();
        return count;
    }

    static Dir index(int turn) {
        return Dir.values()[turn % Dir.values().length];
    }

    static Dir keepsChangedArray() {
        Dir[] all = Dir.values();
        all[0] = null;
        return all[1];
    }
}
