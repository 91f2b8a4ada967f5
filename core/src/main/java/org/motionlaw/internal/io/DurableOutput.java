package org.motionlaw.internal.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Writes a file through to its disk. A long file goes there while it is still being written, which shortens the wait at its end. */
final class DurableOutput extends OutputStream {
    private static final int STEP_BYTES = 4 << 20;

    private final FileChannel channel;
    private @Nullable FutureTask<Boolean> forcing;
    private long unforced;

    DurableOutput(FileChannel channel) {
        this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
        while (rest.hasRemaining()) {
            unforced += channel.write(rest);
        }
        if (unforced >= STEP_BYTES && (forcing == null || forcing.isDone())) {
            awaitForcing();
            unforced = 0;
            forcing = new FutureTask<>(() -> {
                channel.force(false);
                return true;
            });
            new Thread(forcing, "write to disk").start();
        }
    }

    /** Returns when all is on the disk. */
    void finish() throws IOException {
        awaitForcing();
        channel.force(true);
    }

    /** A system may report a failure of the disk only once, so none may be dropped. */
    private void awaitForcing() throws IOException {
        try {
            if (forcing != null) {
                forcing.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the writing was interrupted");
        }
    }
}
