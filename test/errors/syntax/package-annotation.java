@Deprecated // error: package-annotation
package game;
