void start() {} // error: missing-main
