package org.motionlaw.internal.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.io.Decimals;
import org.motionlaw.internal.util.Progress;

/** A table as separated text. It streams, so its memory does not grow. */
public record CsvTable(NumberTable table, CsvStyle style, Progress progress) implements AtomicFile.Content {
    private static final int CELLS_IN_BLOCK = 10_000;

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<String> header = table.header();
        if (style.header()) {
            String separator = String.valueOf(style.separator().symbol());
            String line = header.stream().map(this::quoted).collect(Collectors.joining(separator, "", "\n"));
            out.write(line.getBytes(StandardCharsets.UTF_8));
        }
        int block = Math.max(16, Math.min(table.rows(), CELLS_IN_BLOCK / header.size()));
        double[][] columns = new double[header.size()][block];
        byte[] buffer = new byte[block * header.size() * Decimals.MAX_BYTES];
        for (int first = 0; first < table.rows(); first += block) {
            progress.report((double) first / table.rows());
            int count = Math.min(block, table.rows() - first);
            table.fill(first, count, columns);
            int length = 0;
            for (int row = 0; row < count; row++) {
                length = writeRow(columns, row, buffer, length);
            }
            for (int i = 0; style.decimalComma() && i < length; i++) {
                buffer[i] = buffer[i] == '.' ? (byte) ',' : buffer[i];
            }
            out.write(buffer, 0, length);
        }
    }

    private int writeRow(double[][] columns, int row, byte[] buffer, int offset) {
        int at = offset;
        for (int column = 0; column < columns.length; column++) {
            at = style.write(table, column, columns[column][row], buffer, at);
            buffer[at++] = (byte) style.separator().symbol();
        }
        buffer[at - 1] = '\n';
        return at;
    }

    private String quoted(String heading) {
        boolean plain = heading.chars().noneMatch(c -> c == style.separator().symbol() || "\",;".indexOf(c) >= 0);
        return plain ? heading : '"' + heading.replace("\"", "\"\"") + '"';
    }
}
