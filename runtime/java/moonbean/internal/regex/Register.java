package moonbean.internal.regex;

/** A number that belongs to one run and gets its old value back on backtracking. As a step, it notes the position. */
final class Register extends Node {
    private final int index;

    Register(int index) {
        this.index = index;
    }

    int get(Run run) {
        return run.registers[index];
    }

    void set(Run run, int value) {
        run.push(this, run.registers[index], 0);
        run.registers[index] = value;
    }

    @Override
    Node step(Run run) {
        set(run, run.position);
        return next;
    }

    @Override
    Node resume(Run run, int old, int unused) {
        run.registers[index] = old;
        return null;
    }

    @Override
    CharSet opener() {
        return next.opener();
    }
}
