package org.motionlaw.app.editor.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.text.Text;
import javafx.util.converter.DefaultStringConverter;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.state.TypedNumber;

/** A table of immutable rows whose cells are text. A cell is edited in place, and the handler makes the change. */
public final class DataTable<T> extends TableView<T> {
    private static final String EQUALS = " = ";

    /** Every cell's text follows it. That is much quicker than {@link #refresh}, which makes all cells again. */
    private final IntegerProperty revision = new SimpleIntegerProperty();

    public DataTable(String id, String tip, String whenEmpty) {
        setId(id);
        setEditable(true);
        setFixedCellSize(24);
        setMinHeight(0);
        setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        setPlaceholder(Controls.label(whenEmpty, "muted"));
        Controls.tip(this, tip);
        addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> getTooltip().setText(clippedText(event.getTarget()).orElse(tip)));
        addEventHandler(KeyEvent.KEY_TYPED, this::startTyping);
    }

    /** As in a spreadsheet, typing on a cell replaces its value. */
    private void startTyping(KeyEvent event) {
        TablePosition<?, ?> focused = getFocusModel().getFocusedCell();
        List<TableColumn<T, ?>> editable =
                getColumns().stream().filter(TableColumn::isEditable).toList();
        // With several columns to type in, only the one that was clicked is meant.
        Optional<TableColumn<T, ?>> meant = editable.stream()
                .filter(column -> editable.size() == 1 || column == focused.getTableColumn())
                .findFirst();
        if (event.getTarget() != this
                || focused.getRow() < 0
                || meant.isEmpty()
                || !event.getCharacter().matches("[-.,(=\\p{L}\\d]")) {
            return;
        }
        edit(focused.getRow(), meant.get());
        if (getScene().getFocusOwner() instanceof TextField field) {
            field.setText(event.getCharacter());
            field.end();
        }
    }

    public TableColumn<T, String> column(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setEditable(false);
        column.setCellValueFactory(cell -> Bindings.createStringBinding(() -> text.apply(cell.getValue()), revision));
        getColumns().add(column);
        return column;
    }

    /** A column that is aligned to the right. */
    public TableColumn<T, String> numbers(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = column(title, width, text);
        column.getStyleClass().add("numeric");
        return column;
    }

    /** A column of text that a double-click or Enter opens for typing. The handler gets the row and the new text. */
    public TableColumn<T, String> editable(
            String title, double width, Function<T, String> text, BiConsumer<T, String> handler) {
        TableColumn<T, String> column = column(title, width, text);
        column.setEditable(true);
        column.getStyleClass().add("editable");
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(event -> {
            // The cell's field is about to go, and its focus would pass to whatever control comes next.
            requestFocus();
            if (!event.getNewValue().equals(event.getOldValue())) {
                handler.accept(event.getRowValue(), event.getNewValue());
            }
            refresh();
        });
        return column;
    }

    /** A column of numbers that may be empty. One that has a formula shows as "630 = L-20", and opens as its formula. */
    public TableColumn<T, String> editableNumbers(
            String title, double width, Function<T, @Nullable TypedNumber> number, BiConsumer<T, String> handler) {
        Function<T, String> text = row -> Optional.ofNullable(number.apply(row))
                .map(typed -> TypedNumber.format(typed.value(), typed.namesParameter() ? 6 : 9, TypedNumber.locale())
                        + (typed.namesParameter() ? EQUALS + typed.formula() : ""))
                .orElse("");
        TableColumn<T, String> column = editable(title, width, text, (row, typed) -> {
            if (!typed.equals(source(text.apply(row)))) {
                handler.accept(row, typed);
            }
        });
        column.getStyleClass().add("numeric");
        column.setCellFactory(ignored -> new NumberCell<>());
        return column;
    }

    private static String source(String cell) {
        return cell.contains(EQUALS) ? cell.substring(cell.indexOf(EQUALS) + EQUALS.length()) : cell;
    }

    private static final class NumberCell<T> extends TextFieldTableCell<T, String> {
        NumberCell() {
            super(new DefaultStringConverter());
        }

        @Override
        public void startEdit() {
            super.startEdit();
            if (getGraphic() instanceof TextField field) {
                field.setText(source(getItem()));
                field.selectAll();
            }
        }

        @Override
        public void updateItem(@Nullable String item, boolean empty) {
            super.updateItem(item, empty);
            boolean formula = item != null && item.contains(EQUALS);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("formula"), formula);
            setTooltip(item != null && formula ? Controls.tooltip(item) : null);
        }
    }

    /** The buttons of these actions, and one that removes the selected row, as the Delete key then does. */
    public FlowPane buttons(Menus menus, List<String> actions, Consumer<T> remover) {
        Button remove = Controls.button(
                "Remove", "Remove the selected row (Delete)", () -> selected().ifPresent(remover));
        remove.disableProperty().bind(getSelectionModel().selectedItemProperty().isNull());
        setOnKeyPressed(event -> {
            if (KeyConventions.isDelete(event.getCode()) && getEditingCell() == null) {
                remove.fire();
            }
        });
        FlowPane side = new FlowPane();
        actions.forEach(text -> side.getChildren().add(menus.button(text)));
        side.getChildren().add(remove);
        side.getStyleClass().addAll("panel-side", "buttons");
        return side;
    }

    /** Shows other rows, or the same ones anew, and keeps the selected place. It waits while a cell is being edited. */
    public void setRows(List<T> rows) {
        if (getEditingCell() != null) {
            return;
        }
        if (rows.equals(getItems())) {
            revision.set(revision.get() + 1);
        } else {
            int selected = getSelectionModel().getSelectedIndex();
            getItems().setAll(rows);
            if (selected >= 0 && selected < rows.size()) {
                getSelectionModel().clearAndSelect(selected);
            }
        }
    }

    public Optional<T> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    /** Calls the handler when the user clicks a row, or moves to it with the keys. */
    public void onChoose(Consumer<T> handler) {
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> selected().ifPresent(handler));
        addEventHandler(
                KeyEvent.KEY_RELEASED,
                event -> selected()
                        .filter(row -> event.getCode().isNavigationKey())
                        .ifPresent(handler));
    }

    /** The whole text of the cell under the mouse, if its column is too narrow for it. */
    private static Optional<String> clippedText(Object target) {
        return Stream.iterate(target instanceof Node node ? node : null, Objects::nonNull, Node::getParent)
                .filter(TableCell.class::isInstance)
                .map(Labeled.class::cast)
                .findFirst()
                .filter(cell -> cell.lookup(".text") instanceof Text shown
                        && !shown.getText().equals(cell.getText()))
                .map(Labeled::getText);
    }
}
