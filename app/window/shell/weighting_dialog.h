#pragma once

#include "app/table/weighting.h"

#include <QButtonGroup>
#include <QDialog>

class QLineEdit;

namespace triangulum {

/// Asks what to triangulate: flows or coefficients, and from what size on.
class WeightingDialog : public QDialog
{
    Q_OBJECT

public:
    WeightingDialog(const Table& table, const Weighting& weighting, QWidget* parent = nullptr);

    Weighting weighting() const;

signals:
    /// The table has no total output, and the user wants to point to it.
    void outputRequested();

private:
    QButtonGroup m_kinds;
    QLineEdit* m_threshold;
};

} // namespace triangulum
