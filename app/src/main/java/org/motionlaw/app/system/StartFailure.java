package org.motionlaw.app.system;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Tells of an editor that could not start. A package that is started from the desktop has no console to say it in. */
public final class StartFailure {
    private StartFailure() {}

    /** Whether this is a package, and nobody watches its standard error. */
    public static boolean wouldGoUnseen() {
        return System.getProperty("jpackage.app-path") != null
                && !StandardStreams.errorIsTerminal()
                && Installation.trialStart().isEmpty();
    }

    /** Waits until the message has been read. It is shown by Swing, because JavaFX may be what failed. */
    public static void show(String message) {
        try {
            JTextArea text = new JTextArea(message, 8, 60);
            text.setEditable(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            JOptionPane.showMessageDialog(
                    null, new JScrollPane(text), "MotionLaw cannot start", JOptionPane.ERROR_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError | InternalError noDisplay) {
            // Standard error and the log have the message.
        }
    }
}
