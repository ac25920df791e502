#pragma once

#include "app/prepare/series.h"
#include "app/study/runs/jobs.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace triangulum {

class PreparationForm;
class WarningLabel;

/// Makes new tables from one or several others, and shows beforehand what will come of it.
class PrepareDialog : public QDialog
{
    Q_OBJECT

public:
    /// The user may tick any of the subjects. Those at `ticked` are at first.
    PrepareDialog(std::vector<TableSource> subjects, const std::vector<int>& ticked, std::vector<TableSource> partners,
                  QWidget* parent);

    /// Places among the subjects, and the table that was made of each.
    std::vector<int> ticked() const;
    const std::vector<TableSource>& results() const { return m_outcome.results; }

private:
    QWidget* makeSubjects(const std::vector<int>& ticked);
    QWidget* makePreview();
    void tickAllAlike();
    void startPreview();
    void showOutcome(bool hasSteps);
    void showSectors(const Table& table);

    std::vector<TableSource> m_subjects;
    SeriesOutcome m_outcome;
    PreparationForm* m_form;
    QListWidget* m_subjectList;
    QLineEdit* m_name;
    QLabel* m_account;
    WarningLabel* m_warning;
    QTreeWidget* m_sectors;
    QPushButton* m_make = nullptr;
    int m_leader = 0; ///< The subject that the form and the preview show.
    int m_attempt = 0;
    Jobs m_jobs;
};

} // namespace triangulum
