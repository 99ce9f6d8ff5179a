local emptyLong = 0
