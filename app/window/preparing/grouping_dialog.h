#pragma once

#include "app/table/table.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace triangulum {

/// Lets the user put sectors into named groups: those of one table, or of several side by side.
class GroupingDialog : public QDialog
{
    Q_OBJECT

public:
    struct List {
        QString title;
        std::vector<Sector> sectors;
        QStringList groupNames; ///< For each sector, or none at all. An empty one leaves the sector by itself.
    };

    /// With several lists, the names that they come with are suggestions, and are shown as such.
    GroupingDialog(std::vector<List> lists, QWidget* parent);

    const std::vector<List>& lists() const { return m_lists; }

private:
    QWidget* makeList(const List& list);
    void assignSelected(const QString& name);
    void showGroups();
    void saveConcordance();

    std::vector<List> m_lists;
    QList<QTreeWidget*> m_trees;
    QComboBox* m_name;
    QLabel* m_summary;
    QPushButton* m_confirm = nullptr;
};

} // namespace triangulum
