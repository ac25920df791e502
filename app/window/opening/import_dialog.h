#pragma once

#include "app/import/reading.h"
#include "app/study/runs/jobs.h"
#include "app/window/opening/grid_model.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QProgressBar;
class QTableView;

namespace triangulum {

class ImportForm;

/// Shows how a file was read, and lets the user choose among its tables or read it another way.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    /// Starts on the table with the given id, or else on the likeliest.
    ImportDialog(Reading reading, const QString& tableId, QWidget* parent = nullptr);

    const Reading& reading() const { return m_reading; }
    std::vector<FoundTable> chosenTables() const;
    bool isReading() const { return m_jobs.isBusy(); }

private:
    QWidget* makeChoices();
    QWidget* makePreview();
    void readAgain();
    void showReading(const QString& tableId);
    void showTable();
    void showFault(const QString& fault);
    void showSectors(const FoundTable& found);
    CellRange selectedCells() const;
    void updateButtons();

    Reading m_reading;
    QStringList m_leftOut;
    GridModel m_grid;
    ImportForm* m_form;
    QListWidget* m_tables;
    QListWidget* m_sectors;
    QTableView* m_view;
    QLabel* m_fault;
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
