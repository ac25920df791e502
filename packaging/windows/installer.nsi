; Installs for the current user alone, so it needs no administrator. make_installer.cmake sets VERSION and BUILD.
; 64-bit like the programs, so that it does not start where they cannot.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include MUI2.nsh
!include FileFunc.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Triangulum"
!define STUDY_KEY "Software\Classes\Triangulum.Study"
!define EXTENSION_KEY "Software\Classes\.triangulum"
!define PROMPT "Triangulum Command Prompt"

Name Triangulum
BrandingText "Triangulum ${VERSION}"
OutFile "${BUILD}/Triangulum-${VERSION}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Triangulum"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Triangulum
VIAddVersionKey /LANG=0 FileDescription "Triangulum Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GNU General Public License, version 3 or later"

!define MUI_ICON triangulum.ico
!define MUI_UNICON triangulum.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\triangulum.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE Japanese

; Model-translated.
LangString STUDY ${LANG_ENGLISH} "Triangulum study"
LangString STUDY ${LANG_GERMAN} "Triangulum-Studie"
LangString STUDY ${LANG_SPANISH} "Estudio de Triangulum"
LangString STUDY ${LANG_JAPANESE} "Triangulum プロジェクト"
LangString RUNNING ${LANG_ENGLISH} "Triangulum is running. Close it, and try again."
LangString RUNNING ${LANG_GERMAN} "Triangulum läuft noch. Schließen Sie es und versuchen Sie es erneut."
LangString RUNNING ${LANG_SPANISH} "Triangulum está abierto. Ciérrelo y vuelva a intentarlo."
LangString RUNNING ${LANG_JAPANESE} "Triangulum が実行中です。終了してから、もう一度お試しください。"

; A library in use can be neither replaced nor removed, which would leave half an installation.
!macro RequireClosed
    ${Do}
        ${IfNotThen} ${FileExists} "$INSTDIR\Qt6Core.dll" ${|} ${Break} ${|}
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

!macro RefreshFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RequireClosed
    ; An earlier version knows best which files were its own.
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
    ${If} $0 == $INSTDIR
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${BUILD}/Triangulum-${VERSION}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The shortcuts start in this folder.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Triangulum.lnk" "$INSTDIR\triangulum.exe"
    CreateShortcut "$SMPROGRAMS\${PROMPT}.lnk" "$INSTDIR\${PROMPT}.cmd" "" "$INSTDIR\triangulum-cli.exe"

    WriteRegStr HKCU "${EXTENSION_KEY}" "" Triangulum.Study
    WriteRegStr HKCU "${STUDY_KEY}" "" "$(STUDY)"
    WriteRegStr HKCU "${STUDY_KEY}\DefaultIcon" "" "$INSTDIR\triangulum.exe,0"
    WriteRegStr HKCU "${STUDY_KEY}\shell\open\command" "" '"$INSTDIR\triangulum.exe" "%1"'
    !insertmacro RefreshFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Triangulum
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\triangulum.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Triangulum developers"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    ${GetSize} "$INSTDIR" /S=0K $0 $1 $2
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

; Studies, recovery copies and preferences stay.
Section Uninstall
    !insertmacro RequireClosed
    !include "${BUILD}/removal.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Triangulum.lnk"
    Delete "$SMPROGRAMS\${PROMPT}.lnk"

    ReadRegStr $0 HKCU "${EXTENSION_KEY}" ""
    ${If} $0 == Triangulum.Study
        DeleteRegKey HKCU "${EXTENSION_KEY}"
    ${EndIf}
    DeleteRegKey HKCU "${STUDY_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro RefreshFileTypes
SectionEnd
