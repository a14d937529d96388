package org.osnowa.core;

/** The data or the network is at fault. The message is for the user: it names the place and the cause. */
public class DataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DataException(String message) {
        super(message);
    }

    public DataException(String message, Throwable cause) {
        super(message, cause);
    }
}
