#pragma once

#include "app/export/exports.h"
#include "app/study/runs/jobs.h"

#include <QDialog>
#include <QFontComboBox>
#include <QListWidget>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace triangulum {

/// How a figure is to look, beside a preview. Accepting it means saving the figure.
class FigureDialog : public QDialog
{
    Q_OBJECT

public:
    FigureDialog(Export kind, ExportRequest request, QWidget* parent = nullptr);

    const ExportRequest& request() const { return m_request; }

    /// The title and the sectors to call out belong to one figure, and are taken from `own`.
    static FigureStyle rememberedStyle(const FigureStyle& own = {});

signals:
    void copyRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QFormLayout* makeForm();
    void listSectors();
    QLayout* makeButtons();
    double unitsPerInch() const;
    void showSize();
    void readForm();
    void preview();
    void showFault(const QString& fault);

    Export m_kind;
    ExportRequest m_request;
    QComboBox* m_presets;
    QComboBox* m_unit;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QDoubleSpinBox* m_fontSize;
    QFontComboBox* m_font;
    QListWidget* m_calledOut;
    QSpinBox* m_resolution;
    QLineEdit* m_title;
    QComboBox* m_labels;
    QComboBox* m_colours;
    QCheckBox* m_hasKey;
    QCheckBox* m_isTranslated;
    QLabel* m_preview;
    QLabel* m_remarks;
    QList<QPushButton*> m_actions;
    QTimer m_pause;
    int m_lastPreview = 0;
    Jobs m_jobs;
};

} // namespace triangulum
