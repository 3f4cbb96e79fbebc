// Tasks as rows: the common form of tables of every shape, and of lists of maps.
#pragma once

#include "io/read/header.h"
#include "io/read/shop.h"

// Between the names of a list that a document gives item by item.
#define ITEM_SEPARATOR "\x1F"

enum { TEXT_ROLES = COLUMN_OPTIONAL }; // the roles before this one are kept as text

typedef struct {
    char *text[TEXT_ROLES]; // owned; NULL where there is none
    Time est, lct, p, delivery;
    int line;
} TableRow;

typedef enum {
    TABLE_ANY, // a job shop if a job has several rows, and else a list of tasks
    TABLE_TASKS,
    TABLE_JOB_SHOP,
    TABLE_OPEN_SHOP,
} TableKind;

// Owns everything in it. It starts as {0}.
typedef struct {
    VEC(TableRow) rows;
    char *heading[COLUMN_ROLES]; // of each role that the rows have; else NULL
    bool guessed[COLUMN_ROLES];  // whether that heading was only guessed to have it
    TableKind kind;
    bool keys; // the headings are the keys of a document
} Table;

// Takes the row's texts, whether or not this fails.
bool table_add(Table *table, TableRow row, Error *error);
// Records which roles the columns have.
void table_take_headings(Table *table, const Columns *columns);
// "" where there is none.
const char *row_text(const TableRow *row, ColumnRole role);
// Lowers the row's lct to what a latest start allows.
bool row_limit_start(TableRow *row, Time lst, Error *error);
void table_free(Table *table);

// Adds the rows to the instance, as tasks or as a shop.
bool table_build(Reading *reading, Table *table);
// Lists the rows as operations, whose machines point into the table.
bool table_to_shop(Reading *reading, const Table *table, Shop *shop);
// Refuses a cell that names no machine or several, and two spellings of one machine.
bool table_check_machines(Reading *reading, Table *table);

// The cells of one row under `columns`. A table on its side has each cell on its heading's line.
typedef struct {
    const Columns *columns;
    const Records *records;
    bool sideways;
} RowCells;

// Leaves `*value` as it is for a cell that says "none". A duration cannot be that.
bool cells_read_time(RowCells cells, int column, ColumnRole role, Time *value, Error *error);
// Reads the window and the delivery time.
bool cells_read_window(RowCells cells, TableRow *row, Error *error);

// What reading a table's rows in turn has to remember. It starts as {0}.
typedef struct {
    Time sum, subtotal; // of the durations so far, and of those since the last total
    Time longest;
    int rows; // since the last total
    int total_line;
} RowTotals;

// Adds the cells as a task, unless they are a total.
bool table_add_cells(Reading *reading, Table *table, RowCells cells, RowTotals *totals);
// Ends the above: drops a total that came first, and notes the totals.
void table_end_totals(Reading *reading, Table *table, RowTotals *totals);
