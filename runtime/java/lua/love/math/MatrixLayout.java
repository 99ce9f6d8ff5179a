package lua.love.math;

import lua.Name;

public enum MatrixLayout {
    @Name("row") ROW,
    @Name("column") COLUMN
}
