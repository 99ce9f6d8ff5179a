module game { // error: misplaced-module
}
