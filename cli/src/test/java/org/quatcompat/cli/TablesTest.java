package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    private static Run convert(byte[] table, String options) {
        return Run.fed(table, ("convert --csv - " + options).split(" ", -1));
    }

    private static byte[] bytes(String table) {
        return table.replace("/", "\n").replace("→", "\t").getBytes(UTF_8);
    }

    /** A slash stands for a line end, and an arrow for a tab. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --from unity --to ue5 | id,x,y,z,w,note/"007",0,0.5,0,0.5,"a,""b" | id,pitch,yaw,roll,note/"007",0.0,90.0,0.0,"a,""b"/
            --from unity --to ue3 | QW,n,Q_Z,qy,qx/1,=A1,0,1,0 | pitch,yaw,roll,n/0,16384,0,=A1/
            --from unity --to ue3 | x,y,z,rotation.x,rotation.y,rotation.z,rotation.w/1,2,3,0,1,0,1 | x,y,z,pitch,yaw,roll/1,2,3,0,16384,0/
            --from unity --to ue3 | scale_x,scale_y,scale_z,Rot X (deg),Rot Y (deg),Rot Z (deg)/1,1,1,0,90,0 | scale_x,scale_y,scale_z,pitch,yaw,roll/1,1,1,0,16384,0/
            --from unity --to ue5 | x;y;z;w/0;0,5;0;0,5 | pitch;yaw;roll/0,0;90,0;0,0/
            --from unity --to ue5 | x,y,z,w/0,"0,5",0,"0,5" | pitch,yaw,roll/"0,0","90,0","0,0"/
            --from unity --to ue3 | a→x→y→z→w/1,5, 2→0→1→0→1 | a→pitch→yaw→roll/1,5, 2→0→16384→0/
            --from unity --to ue3 | x , y , z , w , n/ 0 , −1 , 0f , 1E0 , "a, b" | pitch,yaw,roll, n/0,-16384,0,"a, b"/
            --from unity --to ue3 | Take 3, day 2//id,x,y,z,w/1,0,1,0,1//2,,,,/ | Take 3, day 2//id,pitch,yaw,roll/1,0,16384,0//2,,,/
            --from unity --to ue3 | sep=;/x;y;z;w/0;1;0;1 | sep=;/pitch;yaw;roll/0;16384;0/
            --from unity --to ue3 | a,0,1,0,1/b,0,0,0,1 | a,0,16384,0/b,0,0,0/
            --from unity --to ue5 | 0,0;0,5;0,0;0,5 | 0,0;90,0;0,0/
            --from unity --to ue3 --columns 2,3,4,5 | 7,0,1,0,1 | 7,0,16384,0/
            --from unity --to ue3 --columns 2,3,4,5 | n,a,b,c,d/7,0,1,0,1 | n,pitch,yaw,roll/7,0,16384,0/
            --from unity --to ue3 --columns d,C,b,a | a,b,c,d/1,0,1,0 | pitch,yaw,roll/0,16384,0/
            --from oolite --to ue3 --columns x,y,z,w | x,y,z,w/0,-1,0,1 | pitch,yaw,roll/0,16384,0/
            --from ue5 --to unity:euler --positions | X,Y,Z,Roll,Pitch,Yaw/100,200,300,0,0,90 | X,Y,Z,euler_x,euler_y,euler_z/2.0,3.0,1.0,0.0,90.0,0.0/
            --from ue3:position --to unity | PosX,PosY,PosZ/100,0,0 | x,y,z/0.0,0.0,2.0/
            --from ue3 --to ue5 --decimal-mark . | pitch,yaw,roll/0,"16,384",0 | pitch,yaw,roll/0.0,90.0,0.0/
            --from unity --to ue3 --columns h_rot_w,h_rot_x,h_rot_y,h_rot_z | h_rot_w,h_rot_x,h_rot_y,h_rot_z/1,0,1,0 | pitch,yaw,roll/0,16384,0/
            --from unity --to ue5 | x,y,z,pitch,yaw,roll/1.5,1.7,-3,10,20,30 | x,y,z,pitch,yaw,roll/1.5,1.7,-3,-10.0,20.0,-30.0/
            --from unity --to ue5 | P,Y,R/10,20,30 | pitch,yaw,roll/-10.0,20.0,-30.0/
            --from unity --to ue5 | HMDX,HMDY,HMDZ,HMDRX,HMDRY,HMDRZ/1,2,3,10,20,30 | HMDX,HMDY,HMDZ,pitch,yaw,roll/1,2,3,-10.0,20.0,-30.0/
            --from ue5 --to ue3 | Pitch (rad),Yaw (rad),Roll (rad)/0,1.5707963268,0 | pitch,yaw,roll/0,16384,0/
            --from unity --to ue3 | pitch_rad,yaw_rad,roll_rad/0,1.5707963268,0 | pitch,yaw,roll/0,16384,0/
            --from ue3 --to ue5 | pitchDeg,yawDeg,rollDeg/0,90,0 | pitch,yaw,roll/0.0,90.0,0.0/
            --from unity --to ue3 | RotX,RotY,RotZ,W/0,1,0,1 | pitch,yaw,roll/0,16384,0/
            --from unity --to ue3 | t,qx,qy,qz,qw/1,0,0,0,0/2,NaN,NaN,NaN,NaN/3,NA,NA,NA,NA/4,0,0,0,1 | t,pitch,yaw,roll/1,,,/2,,,/3,,,/4,0,0,0/
            --from unity --to ue3 --positions | Head_x,Head_y,Head_z,Head_qx,Head_qy,Head_qz,Head_qw,right_pos_x,right_pos_y,right_pos_z,right_rot_x,right_rot_y,right_rot_z/1,2,3,0,1,0,1,4,5,6,90,0,0 | Head_x,Head_y,Head_z,Head_pitch,Head_yaw,Head_roll,right_pos_x,right_pos_y,right_pos_z,right_pitch,right_yaw,right_roll/150.0,50.0,100.0,0,16384,0,300.0,200.0,250.0,-16384,0,0/
            --from unity --to ue5 --positions | x (mm),y (mm),z (mm),qx,qy,qz,qw/10,20,30,0,0,0,1 | x (cm),y (cm),z (cm),pitch,yaw,roll/3.0,1.0,2.0,0.0,0.0,0.0/
            --from unity --to ue3 | position,rotation/"(1, 2, 3)","(0.0, 0.7, 0.0, 0.7)" | position,rotation/"(1, 2, 3)","(Pitch=0,Yaw=16384,Roll=0)"/
            --from ue5 --to unity:euler | Name,Facing/a,"(Pitch=0.0,Yaw=90.0,Roll=0.0)"/b, | Name,Facing/a,"(0.0, 90.0, 0.0)"/b,/
            --from unity --to oolite | t;euler (rad)/1;(0, 0, 0) | t;quat/1;(1.0, 0.0, 0.0, 0.0)/
            --from unity --to ue3 | x,y,z,w | pitch,yaw,roll/
            """)
    void converts(String options, String table, String expected) {
        assertEquals(
                new String(bytes(expected), UTF_8),
                convert(bytes(table), options).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --from unity | qx,qy,qz,qw,rot_x,rot_y,rot_z/0,0,0,1,0,0,0 | :1: the rotation is ambiguous: it could be in qx,qy,qz,qw or rot_x,rot_y,rot_z
            --from unity | x,y,z,w,x/0,0,0,1,0                 | x (column 1), x (column 5)
            --from unity | x,y,z,qx,qy,qz,w/1,2,3,0,0,0,1      | give --columns
            --from unity | a,b,c,d/0,0,0,1                     | no columns are named like x,y,z,w or x,y,z
            --from unity | 1,0,0,0,1                           | give --columns
            --from unity | x,y,z,w/0,0,0,1/0,,0,1              | :3: column 2 (y): the cell is empty
            --from unity --columns 1,2,3,4 | qw,qx,qy,qz/1,0,0,0 | their names are qw,qx,qy,qz
            --from unity | w,t,rot_x,rot_y,rot_z/1,0,0,0,0     | may or may not belong
            --from unity | qx (deg),qy,qz,qw/0,0,0,1           | "deg" is no unit of unity:quat
            --from unity | ue5_pitch,ue5_yaw,ue5_roll/0,0,0    | it says ue5, but is to be read as unity
            --from unity --columns pos_x,pos_y,pos_z | pos_x,pos_y,pos_z/1,2,3 | it says "pos", which unity:euler is not
            --from unity | x,y,z,w/Infinity,0,0,1              | :2: column 1 (x): "Infinity" is not a number
            --from unity | x,y,z,w/0x1p1,0,0,1                 | not a number
            --from unity | x,y,z,w/0,0,7,0,0,7                 | :2: column 5: the row has more cells
            --from unity | x,y,z,w,n/0,0,0,1,"open/0,0,0,1,b   | :2: the row is not valid CSV
            --from ue3   | pitch,yaw,roll/0,"16,384",0         | --decimal-mark
            --from unity --positions | x,y,z,w/0,0,0,1         | --position-columns
            --from unity | /                                   | empty
            """)
    void refuses(String options, String table, String message) {
        convert(bytes(table), options + " --to ue5").assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "windows-1252,false",
        "windows-1250,false"
    })
    void keepsTheEncodingAndTheLineEnds(String name, boolean hasMark) {
        Charset charset = Charset.forName(name);
        String mark = hasMark ? "\uFEFF" : "";
        Run run = convert(
                (mark + "Größe;x;y;z;w\r\n\"5 €\nà\";0;0,5;0;0,5\r\n").getBytes(charset), "--from unity --to ue5");
        assertArrayEquals(
                (mark + "Größe;pitch;yaw;roll\r\n\"5 €\nà\";0,0;90,0;0,0\r\n").getBytes(charset),
                run.bytes(),
                run.err());
    }

    @Test
    void aLongTableKeepsItsOrder() {
        int rows = 50_000;
        String table = IntStream.range(0, rows)
                .mapToObj(i -> i + ",0," + (i - rows / 2) + ",0\n")
                .collect(joining("", "id,pitch,yaw,roll\n", ""));
        assertEquals(table, convert(bytes(table), "--from ue3 --to ue2").out());
        convert(bytes(table + "x,0,y,0"), "--from ue3 --to ue2").assertRefused(":" + (rows + 2) + ": column 3 (yaw)");
    }

    @Property(seed = "1", tries = 1000)
    void aMutatedTableGivesAResultOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] table = bytes("Title/id;px;py;pz;qx;qy;qz;qw/\"a;b\";1;2,5;3;0;0,6;0;0,8//c;;;;;;;/");
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            table[random.nextInt(table.length)] = (byte)
                    (random.nextInt(5) == 0 ? random.nextInt(256) : ",;\t\"\n\r .-e9".charAt(random.nextInt(11)));
        }
        Run run = convert(table, "--from unity --to ue5 --positions");
        assertTrue(
                run.status() == 0 || (run.status() == 2 && run.err().contains("quatcompat: standard input")), run::err);
    }

    @Test
    void radiansAreToldAndEachCellKeepsItsOwnLayout() {
        assertTrue(convert(bytes("roll,pitch,yaw/0,0,90"), "--from ros --to ue3")
                .err()
                .contains("read as radians"));
        Run degrees = convert(bytes("roll_deg,pitch_deg,yaw_deg/0,0,90"), "--from ros --to ue3");
        assertEquals("pitch,yaw,roll\n0,-16384,0\n", degrees.out() + degrees.err());
        assertEquals(
                "hand\n\"(Pitch=0,Yaw=-16384,Roll=0)\"\n\"(Pitch=0,Yaw=-16384,Roll=0)\"\n",
                convert(
                                bytes(
                                        "hand/\"Basis(0, 0, 1, 0, 1, 0, -1, 0, 0)\"/\"[X: (0, 0, -1), Y: (0, 1, 0), Z: (1, 0, 0)]\"/"),
                                "--from godot:matrix --to ue3 --columns hand")
                        .out());
    }
}
