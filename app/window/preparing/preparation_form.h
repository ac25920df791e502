#pragma once

#include "app/prepare/series.h"
#include "app/study/runs/jobs.h"
#include "app/window/widgets/worded_choice.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QWidget>

namespace triangulum {

/// The choices of the Prepare dialog. It shows those that apply to the table.
class PreparationForm : public QWidget
{
    Q_OBJECT

public:
    /// `partners` are the tables and supply tables that a step may take.
    explicit PreparationForm(std::vector<TableSource> partners);

    /// The table that the choices are made for.
    void setSubject(const TableSource& subject);
    /// What the steps before the groups make of it; null if they fail.
    void setUngrouped(TablePtr table);

    /// Without its subjects.
    SeriesPlan plan() const;
    /// What the user has yet to choose; empty if nothing.
    QString missing() const;

signals:
    void changed();

private:
    void addSupplyRows();
    void addRegionRows();
    void addGroupRows();
    void addSectorRows();
    QComboBox* addChoice(const char* name, const QString& label,
                         const QList<std::pair<const char*, QString>>& items = {});
    QCheckBox* addBox(const char* name, const QString& text);
    QPushButton* addButton(const char* name, const QString& text, const std::function<void()>& act);
    void announce();

    void listSupplies();
    void readSupplies(const QString& path);
    /// Into the step, whose value becomes the path.
    void readLines(const QString& path, Step& step);
    void showConcordance();
    void editGroups();
    void addGroupSteps(SeriesPlan& plan) const;

    std::vector<TableSource> m_partners;
    std::vector<TableSource> m_supplies; ///< Those in the list.
    TableSource m_subject;
    TablePtr m_ungrouped;
    Step m_concordance = Step::of("group", {});
    Step m_names = Step::of("names", {});
    std::map<QString, QString> m_ownGroups; ///< By the sector's label.
    Concordance m_ownLines;

    QFormLayout* m_rows;
    QComboBox* m_supply = nullptr;
    QPushButton* m_supplyFile = nullptr;
    QComboBox* m_model = nullptr;
    QComboBox* m_sign = nullptr;
    QComboBox* m_operand = nullptr;
    QComboBox* m_regions = nullptr;
    QComboBox* m_region = nullptr;
    QCheckBox* m_imports = nullptr;
    QComboBox* m_groups = nullptr;
    QPushButton* m_groupFile = nullptr;
    QComboBox* m_from = nullptr;
    QComboBox* m_to = nullptr;
    QPushButton* m_editGroups = nullptr;
    QCheckBox* m_blocks = nullptr;
    QCheckBox* m_dropEmpty = nullptr;
    QPushButton* m_namesFile = nullptr;
    Jobs m_jobs;
};

} // namespace triangulum
