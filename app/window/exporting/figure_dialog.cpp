#include "app/window/exporting/figure_dialog.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/export/figure_export.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace triangulum {
namespace {

QDoubleSpinBox* makeLengthBox()
{
    auto* box = new QDoubleSpinBox;

    box->setSingleStep(0.5);
    return box;
}

QComboBox* makeChoice(const QStringList& items, bool isSecond)
{
    auto* box = new QComboBox;
    box->addItems(items);
    box->setCurrentIndex(isSecond ? 1 : 0);
    return box;
}

} // namespace

FigureStyle FigureDialog::rememberedStyle(const FigureStyle& own)
{
    using namespace preferences;
    return {.width = figureWidth.get() > 0 ? std::min(figureWidth.get(), FigureStyle::mostInches) : FigureStyle().width,
            .height = std::clamp(figureHeight.get(), 0.0, FigureStyle::mostInches),
            .dotsPerInch = std::clamp(figureResolution.get(FigureStyle().dotsPerInch), FigureStyle::leastDotsPerInch,
                                      FigureStyle::mostDotsPerInch),
            .fontPoints = std::clamp(figureFontSize.get(FigureStyle().fontPoints), FigureStyle::leastFontPoints,
                                     FigureStyle::mostFontPoints),
            .title = own.title,
            .usesCodes = figureUsesCodes.get(),
            .isGrey = figureIsGrey.get(),
            .isTranslated = figureIsTranslated.get(),
            .mostHeight = std::clamp(figureMostHeight.get(FigureStyle().mostHeight), 1.0, FigureStyle::mostInches),
            .hasKey = figureHasKey.get(true),
            .fontFamily = figureFont.get(),
            .calledOut = own.calledOut};
}

FigureDialog::FigureDialog(Export kind, ExportRequest request, QWidget* parent)
    : QDialog(parent),
      m_kind(std::move(kind)),
      m_request(std::move(request)),
      m_presets(makeChoice({tr("A page"), tr("One journal column"), tr("A landscape page"), tr("A slide"), tr("Other")},
                           false)),
      m_unit(makeChoice({tr("Centimetres"), tr("Inches")}, preferences::figureUsesInches.get())),
      m_width(makeLengthBox()),
      m_height(makeLengthBox()),
      m_fontSize(new QDoubleSpinBox),
      m_font(new QFontComboBox),
      m_calledOut(new QListWidget),
      m_resolution(new QSpinBox),
      m_title(new QLineEdit),
      m_labels(makeChoice({tr("Names"), tr("Codes")}, rememberedStyle().usesCodes)),
      m_colours(makeChoice({tr("Colour"), tr("Greyscale")}, rememberedStyle().isGrey)),
      m_hasKey(new QCheckBox(tr("With a key, where names do not fit"))),
      m_isTranslated(new QCheckBox(tr("In my language, not in English"))),
      m_preview(new QLabel),
      m_remarks(makePlainLabel(this))
{
    setWindowTitle(m_kind.name);
    m_request.style = rememberedStyle();
    m_preview->setObjectName("preview");
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setBackgroundRole(QPalette::Mid);
    m_preview->setAutoFillBackground(true);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_preview->setMinimumSize(360, 300);
    m_remarks->setObjectName("remarks");
    m_remarks->setAlignment(Qt::AlignTop);
    m_remarks->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);

    auto* side = new QVBoxLayout;
    side->setSpacing(14);
    side->addLayout(makeForm());
    side->addWidget(m_remarks, 1);
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addLayout(side, 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addLayout(makeButtons(), 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);

    m_actions.front()->setDefault(true);
    m_pause.setSingleShot(true);
    m_pause.setInterval(80);
    connect(&m_pause, &QTimer::timeout, this, &FigureDialog::preview);
    resize(1060, 660);
}

QFormLayout* FigureDialog::makeForm()
{
    FigureStyle& style = m_request.style;
    m_fontSize->setRange(FigureStyle::leastFontPoints, FigureStyle::mostFontPoints);
    m_fontSize->setDecimals(1);
    m_fontSize->setSuffix(tr(" pt"));
    m_fontSize->setValue(style.fontPoints);
    m_resolution->setRange(FigureStyle::leastDotsPerInch, FigureStyle::mostDotsPerInch);
    m_resolution->setSingleStep(50);
    m_resolution->setSuffix(tr(" dpi"));
    m_resolution->setValue(style.dotsPerInch);
    m_height->setSpecialValueText(tr("Automatic"));
    m_width->setMinimum(1);
    m_font->setFontFilters(QFontComboBox::ScalableFonts);
    m_font->setEditable(false);
    m_font->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_font->setCurrentFont(style.fontFamily.isEmpty() ? QFont(QFontInfo(QFont()).family()) : QFont(style.fontFamily));
    listSectors();
    m_title->setPlaceholderText(tr("None"));
    m_hasKey->setChecked(style.hasKey);
    m_isTranslated->setChecked(style.isTranslated);
    showSize();

    auto* form = new QFormLayout;
    form->setSpacing(6);
    for (const auto& [name, label, editor] : std::initializer_list<std::tuple<const char*, QString, QWidget*>>{
             {"size", tr("Si&ze"), m_presets},
             {"width", tr("&Width"), m_width},
             {"height", tr("&Height"), m_height},
             {"unit", tr("&Unit"), m_unit},
             {"font", tr("Fo&nt"), m_font},
             {"fontSize", tr("&Font size"), m_fontSize},
             {"resolution", tr("&Resolution of PNG"), m_resolution},
             {"title", tr("&Title"), m_title},
             {"labels", tr("&Labels"), m_labels},
             {"colours", tr("C&olours"), m_colours},
             {"calledOut", tr("C&all out"), m_calledOut}}) {
        editor->setObjectName(name);
        form->addRow(label, editor);
    }
    form->setRowVisible(m_calledOut, m_kind.hasHeatmaps());
    form->addRow(m_hasKey);
    form->addRow(m_isTranslated);
    const auto sample = [](bool isEnglish) {
        const InEnglish english(isEnglish);
        return Text::tr("Supplier") + Text::number(0.5);
    };
    form->setRowVisible(m_isTranslated, sample(true) != sample(false));

    connect(m_presets, &QComboBox::activated, this, [this, &style](std::size_t preset) {
        if (preset < pagePresets.size())
            style.setPreset(pagePresets[preset]);
        m_fontSize->setValue(style.fontPoints);
        showSize();
        readForm();
    });
    for (const auto& [box, inches] : {std::pair{m_width, &style.width}, {m_height, &style.height}})
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, inches = inches](double value) {
            *inches = value / unitsPerInch();
            m_presets->setCurrentIndex(m_presets->count() - 1);
            readForm();
        });
    connect(m_unit, &QComboBox::currentIndexChanged, this, &FigureDialog::showSize);
    for (QComboBox* box : {m_unit, m_labels, m_colours})
        connect(box, &QComboBox::currentIndexChanged, this, &FigureDialog::readForm);
    connect(m_font, &QFontComboBox::currentFontChanged, this, [this](const QFont& font) {
        preferences::figureFont.set(font.family());
        readForm();
    });
    connect(m_calledOut, &QListWidget::itemChanged, this, &FigureDialog::readForm);
    connect(m_fontSize, &QDoubleSpinBox::valueChanged, this, &FigureDialog::readForm);
    connect(m_resolution, &QSpinBox::valueChanged, this, &FigureDialog::readForm);
    connect(m_title, &QLineEdit::textChanged, this, &FigureDialog::readForm);
    for (QCheckBox* box : {m_hasKey, m_isTranslated})
        connect(box, &QCheckBox::toggled, this, &FigureDialog::readForm);
    return form;
}

void FigureDialog::listSectors()
{
    const Compared& subject = m_request.subject.items.back();
    for (const int sector : subject.convention.turned(*subject.ordering->order)) {
        auto* item = new QListWidgetItem(subject.table->table->sectors[sector].title(), m_calledOut);
        item->setData(Qt::UserRole, subject.table->table->sectors[sector].label());
        item->setCheckState(Qt::Unchecked);
    }
    m_calledOut->setAccessibleName(tr("Sectors to mark and name"));
    m_calledOut->setToolTip(m_calledOut->accessibleName());
    m_calledOut->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_calledOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_calledOut->setFixedHeight(5 * m_calledOut->sizeHintForRow(0) + 4);
}

QLayout* FigureDialog::makeButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_actions = {buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole),
                 buttons->addButton(tr("Co&py"), QDialogButtonBox::ActionRole)};
    m_actions[0]->setObjectName("saveFigure");
    m_actions[0]->setToolTip(figureFormats().join(QStringLiteral(", ")).toUpper());

    m_actions[1]->setObjectName("copyFigure");
    connect(m_actions[1], &QPushButton::clicked, this, &FigureDialog::copyRequested);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QHBoxLayout;
    layout->addWidget(buttons);
    return layout;
}

double FigureDialog::unitsPerInch() const
{
    return m_unit->currentIndex() == 0 ? FigureStyle::centimetresPerInch : 1;
}

void FigureDialog::showSize()
{
    const FigureStyle& style = m_request.style;
    for (const auto& [box, inches] : {std::pair{m_width, style.width}, {m_height, style.height}}) {
        const QSignalBlocker noEcho(box);
        box->setMaximum(FigureStyle::mostInches * unitsPerInch());
        box->setSuffix(m_unit->currentIndex() == 0 ? tr(" cm") : tr(" in"));
        box->setValue(inches * unitsPerInch());
    }
    const auto isPreset = [&](const PagePreset& preset) {
        FigureStyle same;
        same.setPreset(preset);
        return std::abs(same.width - style.width) + std::abs(same.height - style.height) +
                   std::abs(same.mostHeight - style.mostHeight) <
               0.005;
    };
    m_presets->setCurrentIndex(static_cast<int>(std::ranges::find_if(pagePresets, isPreset) - pagePresets.begin()));
}

void FigureDialog::readForm()
{
    using namespace preferences;
    figureWidth.set(m_request.style.width);
    figureHeight.set(m_request.style.height);
    figureMostHeight.set(m_request.style.mostHeight);
    figureUsesInches.set(m_unit->currentIndex() == 1);
    figureResolution.set(m_resolution->value());
    figureFontSize.set(m_fontSize->value());
    figureUsesCodes.set(m_labels->currentIndex() == 1);
    figureHasKey.set(m_hasKey->isChecked());
    figureIsGrey.set(m_colours->currentIndex() == 1);
    figureIsTranslated.set(m_isTranslated->isChecked());
    m_request.style = rememberedStyle();
    m_request.style.title = m_title->text().simplified();
    for (int row = 0; row < m_calledOut->count(); ++row)
        if (m_calledOut->item(row)->checkState() == Qt::Checked)
            m_request.style.calledOut << m_calledOut->item(row)->data(Qt::UserRole).toString();
    m_pause.start();
}

void FigureDialog::resizeEvent(QResizeEvent* event)
{
    QDialog::resizeEvent(event);
    m_pause.start();
}

void FigureDialog::preview()
{
    const int number = ++m_lastPreview;
    Drawing drawing;
    try {
        drawing = m_kind.drawing(m_request);
    } catch (const std::exception&) {
        showFault(describeCurrentException());
        return;
    }
    for (QPushButton* button : m_actions)
        button->setEnabled(true);
    const QSizeF size = QSizeF(drawing.size) / m_request.style.unitsPerInch() * unitsPerInch();
    const QString measure =
        tr("The figure measures %1 × %2%3.")
            .arg(locale().toString(size.width(), 'f', 1), locale().toString(size.height(), 'f', 1), m_width->suffix());
    m_remarks->setText((QStringList{measure} + drawing.remarks).join(QStringLiteral("\n\n")));

    const QSizeF room = QSizeF(drawing.size).scaled(m_preview->size().shrunkBy({10, 10, 10, 10}), Qt::KeepAspectRatio);
    const auto work = [=, this, ratio = devicePixelRatio()](const JobControl& control) {
        control.check();
        // Small cells and text look as they do in print only if they are drawn larger and then averaged.
        QImage image = rasterised(drawing, 2 * ratio * room.width() / drawing.size.width());
        image = image.scaled(image.size() / 2, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        image.setDevicePixelRatio(ratio);
        return [this, number, image] {
            if (number == m_lastPreview)
                m_preview->setPixmap(QPixmap::fromImage(image));
        };
    };
    m_jobs.stopAll();
    m_jobs.start(work, [this](const QString& fault) { showFault(fault); });
}

void FigureDialog::showFault(const QString& fault)
{
    m_preview->clear();
    m_remarks->setText(fault);
    for (QPushButton* button : m_actions)
        button->setEnabled(false);
}

} // namespace triangulum
