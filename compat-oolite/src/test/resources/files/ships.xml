<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0">
<!-- The same ships -- in XML,
     with a comment that XML forbids. -->
<dict>
	<key>gun</key><dict><key>setup_actions</key><array><string>initialiseTurret</string></array>
		<key>name</key><string><![CDATA[<!-- é]]></string></dict>
	<key>arm</key><dict><key>subentities</key><array>
		<string>gun 0 0 2 1 1 0 0</string>
	</array></dict>
	<key>station</key><dict><key>subentities</key><array>
		<dict><key>type</key><string>flasher</string></dict>
		<dict><key>subentity_key</key><string>arm</string><key>is_dock</key><false/>
			<key>position</key><array><integer>10</integer><real>0.1</real><string>0</string></array>
			<key>orientation</key><string>1 0 1 0</string></dict>
	</array></dict>
	<key>copy</key><dict><key>like_ship</key><string>station</string></dict>
</dict>
</plist>
