local longToString = intToString
