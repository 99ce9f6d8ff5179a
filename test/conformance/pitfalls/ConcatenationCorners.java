/** Halves of a pair that meet across an empty piece, and a concatenation that an array cannot hold. */
public class ConcatenationCorners {
    public static void main(String[] args) {
        String face = "😀";
        char high = face.charAt(0);
        String low = face.substring(1);
        for (int count = 1; count <= 2; count++) {
            String joined = high + (count == 1 ? "" : "s") + low;
            System.out.println(joined.equals(face) + " " + joined.length() + " " + joined.codePointAt(0));
        }
        for (Object[] cells : new Object[][] {new Object[] {1}, new String[] {"a"}, new Integer[] {1}}) {
            try {
                cells[0] += "!";
            } catch (ArrayStoreException e) {
                System.out.println(e);
            }
            System.out.println(cells[0]);
        }
    }
}
