#pragma once

#include "app/import/reading.h"
#include "app/study/runs/jobs.h"
#include "app/window/opening/grid_model.h"

#include <QDialog>

class QPlainTextEdit;
class QProgressBar;
class QTableView;

namespace triangulum {

class ImportForm;
class SectorTicks;
class TableList;
class WarningLabel;

/// Shows how a file was read, and lets the user choose among its tables or read it another way.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    /// Starts on the table with the given id, or else on the likeliest.
    ImportDialog(Reading reading, const QString& tableId, QWidget* parent = nullptr);

    const Reading& reading() const { return m_reading; }
    std::vector<FoundTable> chosenTables() const;
    std::vector<FoundRectangle> chosenRectangles() const;
    bool isReading() const { return m_jobs.isBusy(); }

private:
    QWidget* makeChoices();
    QWidget* makePreview();
    void readAgain();
    void showReading(const QString& tableId);
    void showTable();
    /// Null unless that is what the list shows.
    const FoundRectangle* currentRectangle() const;
    /// A rectangle, or a file without either, comes as a table that has only a fault.
    FoundTable currentTable() const;
    CellRange selectedCells() const;
    void updateButtons();

    Reading m_reading;

    GridModel m_grid;
    ImportForm* m_form;
    TableList* m_tables;
    SectorTicks* m_sectors;
    QTableView* m_view;
    WarningLabel* m_fault;
    QPlainTextEdit* m_notes;
    QProgressBar* m_progress;
    QPushButton* m_useAsFlows;
    QPushButton* m_useAsOutput;
    QPushButton* m_open = nullptr;
    int m_attempt = 0;
    bool m_isFormValid = true;
    Jobs m_jobs;
};

} // namespace triangulum
