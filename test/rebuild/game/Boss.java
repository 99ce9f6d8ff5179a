public class Boss extends Monster {
    int size = 2;
}
