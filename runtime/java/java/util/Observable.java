package java.util;

@Deprecated
public class Observable {
    /** In the order in which they are told, which is the newest first. */
    private final ArrayList<Observer> observers = new ArrayList<>();
    private boolean isChanged;

    public Observable() {
    }

    public void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.add(0, observer);
        }
    }

    public void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public void deleteObservers() {
        observers.clear();
    }

    public int countObservers() {
        return observers.size();
    }

    public boolean hasChanged() {
        return isChanged;
    }

    protected void setChanged() {
        isChanged = true;
    }

    protected void clearChanged() {
        isChanged = false;
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object argument) {
        if (isChanged) {
            clearChanged();
            // An observer may add or delete others, which has no effect on this round.
            for (Observer observer : new ArrayList<>(observers)) {
                observer.update(this, argument);
            }
        }
    }
}
