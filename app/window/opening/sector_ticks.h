#pragma once

#include "app/table/table.h"

#include <QWidget>

#include <vector>

class QLineEdit;
class QListWidget;
class QListWidgetItem;

namespace triangulum {

/// The sectors of a table, each with a box that leaves it out. A tick goes for all that are selected, and the buttons
/// for all that the filter shows.
class SectorTicks : public QWidget
{
    Q_OBJECT

public:
    explicit SectorTicks(QStringList leftOut);

    void setSectors(const std::vector<Sector>& sectors);
    const QStringList& leftOut() const { return m_leftOut; }

signals:
    void changed();

private:
    void applyFilter();
    void tick(const QList<QListWidgetItem*>& items, Qt::CheckState state);

    QStringList m_leftOut;
    QLineEdit* m_filter;
    QListWidget* m_list;
};

} // namespace triangulum
