public interface Spell {
    int cast(int power);
}
