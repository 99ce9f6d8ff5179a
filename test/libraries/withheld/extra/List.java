package extra;

public class List {
}
