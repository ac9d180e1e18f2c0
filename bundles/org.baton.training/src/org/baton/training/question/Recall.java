package org.baton.training.question;

import java.util.List;

/** What a trainee's earlier answers mean for the next practice. */
public interface Recall {

    /** For an exam or a worksheet, which must be the same for everyone. */
    Recall NONE = new Recall() {
        @Override
        public List<Topic> missed(Run run) {
            return List.of();
        }

        @Override
        public boolean isResting(Question question) {
            return false;
        }
    };

    /** The topics whose last answer was wrong, the oldest first. */
    List<Topic> missed(Run run);

    /** Whether it was answered well too recently to be worth asking. */
    boolean isResting(Question question);
}
