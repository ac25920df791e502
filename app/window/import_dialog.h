#pragma once

#include "app/import/reading.h"
#include "app/study/jobs.h"
#include "app/window/grid_model.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QProgressBar;
class QTableView;

namespace triangulum {

/// Shows how a file was read, and lets the user choose among its tables or read it another way.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ImportDialog(Reading reading, QWidget* parent = nullptr);

    const Reading& reading() const { return m_reading; }
    std::vector<TablePtr> chosenTables() const;
    bool isReading() const { return m_jobs.isBusy(); }

private:
    QWidget* makeChoices();
    QWidget* makePreview();
    ImportOptions chosenOptions() const;
    void readAgain();
    void showReading();
    void showTable();
    void takeSelectedCells();
    void updateButtons();

    Reading m_reading;
    GridModel m_grid;
    QListWidget* m_tables;
    QFormLayout* m_form;
    QComboBox* m_sheet;
    QLineEdit* m_range;
    QComboBox* m_encoding;
    QComboBox* m_separator;
    QComboBox* m_decimal;
    QTableView* m_view;
    QLabel* m_fault;
    QPlainTextEdit* m_notes;
    QProgressBar* m_progress;
    QPushButton* m_useSelection;
    QPushButton* m_open = nullptr;
    int m_attempt = 0;
    Jobs m_jobs;
};

} // namespace triangulum
