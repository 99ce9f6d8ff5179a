import lombok.Getter; // error: needs-delombok

class Test {
    @Getter
    private int lives;

    boolean isAlive() {
        return getLives() > 0;
    }
}
