package moonbean.internal.regex;

/** Alternatives, tried from left to right. */
final class Branch extends Node {
    private final Node[] choices;

    Branch(Node... choices) {
        this.choices = choices;
        rigid = false;
        shortest = choices[0].shortest;
        for (Node choice : choices) {
            shortest = Math.min(shortest, choice.shortest);
            longest = Math.max(longest, choice.longest);
            measurable &= choice.measurable;
        }
    }

    @Override
    Node link(Node successor) {
        for (int i = 0; i < choices.length; i++) {
            choices[i] = choices[i].link(successor);
        }
        return this;
    }

    @Override
    Node step(Run run) {
        return resume(run, run.position, 0);
    }

    @Override
    Node resume(Run run, int position, int index) {
        run.position = position;
        if (index < choices.length - 1) {
            run.push(this, position, index + 1);
        }
        return choices[index];
    }
}
