#pragma once

#include "app/import/importer.h"

#include <QAbstractTableModel>
#include <QColor>

namespace triangulum {

/// A sheet of a file, with the parts of one table in colour.
class GridModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum class Part { None, Flows, Labels, Totals, LeftOut };

    using QAbstractTableModel::QAbstractTableModel;

    void setSheet(std::shared_ptr<const Workbook> workbook, int sheet);
    void setRoles(const FoundTable& found);

    QString sheetName() const { return m_grid ? m_grid->name : QString(); }
    Part partAt(int row, int column) const;
    static QColor colourOf(Part part);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Workbook> m_workbook;
    const Grid* m_grid = nullptr;
    QHash<int, Part> m_rows;
    QHash<int, Part> m_columns;
};

} // namespace triangulum
