record Test(int hashCode) {} // error: bad-component-name
