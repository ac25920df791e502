#include "app/window/shell/appearance.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Choices = QList<std::pair<QString, QString>>;

/// In a dark palette, Qt's own style draws an empty tick box all but invisible.
class OutlinedBoxes : public QProxyStyle
{
public:
    using QProxyStyle::QProxyStyle;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || option->palette.window().color().lightness() >= 128)
            return;
        painter->save();
        painter->setPen(option->palette.placeholderText().color());
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette darkPalette()
{
    QPalette palette(QColor(0x3a3d42), QColor(0x2f3236));
    palette.setColor(QPalette::Base, 0x222427);
    palette.setColor(QPalette::AlternateBase, 0x2a2c30);
    palette.setColor(QPalette::Mid, 0x5c6168);
    palette.setColor(QPalette::Highlight, 0x3b7fc4);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, 0x86bcf2);
    palette.setColor(QPalette::PlaceholderText, 0x9a9ea4);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, 0xe8e9eb);
        palette.setColor(QPalette::Disabled, role, 0x85898f);
    }
    return palette;
}

void applyPalette()
{
    static const QPalette system = QApplication::palette();
    const QString chosen = preferences::palette.get();
    const bool isSystemDark = system.window().color().lightness() < 128;
    if (chosen == u"dark" && !isSystemDark)
        QApplication::setPalette(darkPalette());
    else
        QApplication::setPalette(chosen == u"light" && isSystemDark ? QPalette(QColor(0xefefef)) : system);
}

void addChoices(QMenu* menu, const Choices& choices, const Preference<QString>& preference,
                const std::function<void()>& apply)
{
    auto* group = new QActionGroup(menu);
    for (const auto& [value, name] : Choices{{{}, Text::tr("As the System")}} + choices) {
        QAction* action = menu->addAction(name, menu, [value = value, &preference, apply] {
            preference.set(value);
            apply();
        });
        action->setObjectName(value);
        action->setCheckable(true);
        action->setChecked(value == preference.get());
        group->addAction(action);
    }
}

} // namespace

void applyPreferences()
{
    installLanguage(preferences::language.get());
#ifdef Q_OS_WIN
    // Windows' own style ignores a dark palette.
    QApplication::setStyle(new OutlinedBoxes(u"Fusion"_s));
#else
    QApplication::setStyle(new OutlinedBoxes);
#endif
    if (!preferences::palette.get().isEmpty())
        applyPalette();
}

void addAppearanceMenus(QMenu* menu)
{
    addChoices(menu->addMenu(Text::tr("&Appearance")), {{u"light"_s, Text::tr("Light")}, {u"dark"_s, Text::tr("Dark")}},
               preferences::palette, applyPalette);

    // Each in its own words, so that anyone finds theirs.
    const QMap<QString, QString> names{
        {u"de"_s, u"Deutsch"_s}, {u"en"_s, u"English"_s}, {u"es"_s, u"Español"_s}, {u"ja"_s, u"日本語"_s}};
    Choices choices;
    for (const QString& language : languages())
        choices.push_back({language, names.value(language, QLocale(language).nativeLanguageName())});
    addChoices(menu->addMenu(Text::tr("&Language")), choices, preferences::language, [menu] {
        makeMessageBox(menu->parentWidget(), QMessageBox::Information,
                       Text::tr("The language changes when Triangulum is started again."))
            ->open();
    });
}

} // namespace triangulum
