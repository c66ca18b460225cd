<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
 <context>
  <name>console</name>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;File</source>
   <translation>文件(&amp;F)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>New city…</source>
   <translation>新建城市…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Open a city or a centre…</source>
   <translation>打开城市或调度中心…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Takings and statements…</source>
   <translation>营收与对账单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Manifest of open jobs…</source>
   <translation>未完成订单清单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The centre’s audit trail…</source>
   <translation>调度中心操作记录…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The passengers’ page…</source>
   <translation>乘客叫车页面…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Back up…</source>
   <translation>备份…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Add a file to the study…</source>
   <translation>添加评估文件…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Run the study</source>
   <translation>开始评估</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Stop the study</source>
   <translation>停止评估</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Open the report</source>
   <translation>打开报告</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Settings…</source>
   <translation>设置…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Quit</source>
   <translation>退出</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Request</source>
   <translation>订单(&amp;R)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>New booking</source>
   <translation>新建订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Reopen the closed form</source>
   <translation>恢复刚关闭的表单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Standing bookings…</source>
   <translation>长期预约…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Edit…</source>
   <translation>修改…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Hold</source>
   <translation>暂停派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Cancel the request…</source>
   <translation>取消订单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Cancel</source>
   <comment>a request</comment>
   <translation>取消订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>No-show…</source>
   <translation>乘客爽约…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Rebook…</source>
   <translation>重新下单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Return trip…</source>
   <translation>预约返程…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The driver accepts</source>
   <translation>司机接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Accepts</source>
   <translation>接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The driver declines</source>
   <translation>司机拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Declines</source>
   <translation>拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Picked up</source>
   <translation>已上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Dropped off…</source>
   <translation>已下车…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Receipt…</source>
   <translation>收据…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Override</source>
   <translation>干预(&amp;O)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Undo</source>
   <translation>撤销</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Redo</source>
   <translation>重做</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Choose a taxi…</source>
   <translation>指派车辆…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Take the suggested taxi…</source>
   <translation>采用推荐车辆…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Take it</source>
   <translation>采用推荐</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Take out of its taxi…</source>
   <translation>撤回派车…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Pin</source>
   <translation>锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Reorder the stops…</source>
   <translation>调整接送顺序…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Reorder</source>
   <translation>调整顺序</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Split the carpool…</source>
   <translation>拆分拼车…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Split</source>
   <translation>拆分</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Merge into a carpool…</source>
   <translation>并入其他拼车…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Merge</source>
   <translation>合并</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Swap the taxi…</source>
   <translation>互换车辆…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Swap</source>
   <translation>换车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Dispatch</source>
   <translation>调度(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Automatic</source>
   <translation>自动派单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Suggest only</source>
   <translation>仅推荐</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Manual</source>
   <translation>人工派单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Find a request, caller or taxi</source>
   <translation>查找订单、乘客或车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Next carpool</source>
   <translation>下一个拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Show parties that have alighted</source>
   <translation>显示已下车的乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Clear the selection</source>
   <translation>取消选择</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Taxis</source>
   <translation>车辆(&amp;T)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Say where the taxi is…</source>
   <translation>登记车辆位置…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Where it is</source>
   <translation>登记位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The taxi’s track and requests</source>
   <translation>车辆轨迹与订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Track and requests</source>
   <translation>轨迹与订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>The taxi’s box, and messages</source>
   <translation>车载终端与消息</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Its box</source>
   <translation>车载终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Acknowledge the alarm</source>
   <translation>确认报警</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Show the taxi in alarm</source>
   <translation>查看报警车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Add a taxi…</source>
   <translation>添加车辆…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Import…</source>
   <translation>导入…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Export…</source>
   <translation>导出…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Plan</source>
   <translation>规划(&amp;P)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Plan</source>
   <comment>the verb</comment>
   <translation>开始规划</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Stop, and keep the best so far</source>
   <translation>停止并保留当前最优方案</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Accept the plan…</source>
   <translation>采用方案…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Add a late request…</source>
   <translation>追加订单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Withdraw the plan…</source>
   <translation>撤回方案…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Export the plan…</source>
   <translation>导出方案…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Map, spokes or list</source>
   <translation>切换地图、辐射图、列表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Earlier carpools</source>
   <translation>上一页拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Later carpools</source>
   <translation>下一页拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Simulation</source>
   <translation>模拟(&amp;S)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Pause</source>
   <translation>暂停</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Slower</source>
   <translation>减速</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Faster</source>
   <translation>加速</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Map</source>
   <translation>地图(&amp;M)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Go to a place</source>
   <translation>查找地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Zoom in</source>
   <translation>放大</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Zoom out</source>
   <translation>缩小</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Show the whole city</source>
   <translation>显示全城</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Zoom to the selection</source>
   <translation>缩放到所选内容</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Follow the selected taxi</source>
   <translation>跟踪所选车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Legend</source>
   <translation>图例</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>ρ by area</source>
   <translation>各区域 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Fix ρ in the map’s middle…</source>
   <translation>固定地图中心区域的 ρ…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;View</source>
   <translation>视图(&amp;V)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Dispatch</source>
   <translation>实时调度</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Plan ahead</source>
   <translation>预约规划</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Fleet</source>
   <translation>车队</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>TaxiBoxes</source>
   <translation>车载终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Bench</source>
   <translation>调试台</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Simulator</source>
   <translation>模拟器</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Reports</source>
   <translation>评估报告</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Requests</source>
   <translation>订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Carpool</source>
   <translation>拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Messages</source>
   <translation>消息</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Reset the layout</source>
   <translation>恢复默认布局</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Dark theme</source>
   <translation>深色主题</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>&amp;Help</source>
   <translation>帮助(&amp;H)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>Keys</source>
   <translation>快捷键</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source>About coRide</source>
   <translation>关于 coRide</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/actions.py" />
   <source> or </source>
   <translation> 或 </translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Unserved</source>
   <translation>未能派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Starts</source>
   <translation>出发</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Parties</source>
   <translation>订单数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Mileage</source>
   <translation>里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Taxi</source>
   <translation>车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Not yet due</source>
   <translation>未到时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Carpools</source>
   <translation>拼车列表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/carpool_list.py" />
   <source>Done</source>
   <translation>已结束</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Plan {}</source>
   <translation>方案 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Accepted</source>
   <translation>已采用</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Planner</source>
   <translation>算法</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Saved</source>
   <translation>节省里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Fares saved</source>
   <translation>节省车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Taxis</source>
   <comment>how many</comment>
   <translation>车辆数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Time</source>
   <comment>taken</comment>
   <translation>用时</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>{:.2f} s</source>
   <translation>{:.2f} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Gap to bound</source>
   <translation>与下界差距</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Planners</source>
   <translation>算法</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>{:.1f} s</source>
   <translation>{:.1f} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Running…</source>
   <translation>计算中…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>Optimal</source>
   <translation>最优</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/comparison.py" />
   <source>No bound</source>
   <translation>无下界</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/curve.py" />
   <source>Mileage against running time</source>
   <translation>里程随计算时间的变化</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/curve.py" />
   <source>Mileage, km</source>
   <translation>里程（公里）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/curve.py" />
   <source>bound</source>
   <translation>下界</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/curve.py" />
   <source>{:g} s</source>
   <translation>{:g} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/export.py" />
   <source>Map for a browser (*.html)</source>
   <translation>网页地图 (*.html)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/export.py" />
   <source>GeoJSON (*.geojson)</source>
   <translation>GeoJSON (*.geojson)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/export.py" />
   <source>Table of stops (*.csv)</source>
   <translation>站点表 (*.csv)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/export.py" />
   <source>{}: give a name that ends in {}.</source>
   <translation>{}：文件名须以 {} 结尾。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/export.py" />
   <source>The plan is written to {}.</source>
   <translation>方案已导出到 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>The search, and then a proof if one is within reach</source>
   <translation>先搜索，条件允许时再证明最优</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Ruin and recreate with annealing</source>
   <translation>破坏与重建，配合模拟退火</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Lists every valid carpool, and chooses the best of them</source>
   <translation>列出所有可行的拼车，从中选出最优组合</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>The paper’s integer program, for about a dozen requests</source>
   <translation>论文中的整数规划，适用于十来个订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>The paper’s spanning tree</source>
   <translation>论文中的生成树算法</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>The paper’s tree, grown one request at a time</source>
   <translation>论文中的生成树，逐单加入</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Pre-booked</source>
   <translation>预约单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Pre-booked, from a hub</source>
   <translation>从枢纽出发的预约单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Pre-booked, to a hub</source>
   <translation>前往枢纽的预约单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>From a file</source>
   <translation>从文件读取</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>m</source>
   <translation>米</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Any</source>
   <translation>不限</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>bags</source>
   <translation>件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>s</source>
   <translation>秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>s each</source>
   <translation>秒/算法</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>File</source>
   <translation>文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>A problem in JSON has limits of its own</source>
   <translation>JSON 问题文件自带约束条件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Hub</source>
   <translation>枢纽</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Within</source>
   <translation>范围</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Riders this near to the hub walk to it, or from it</source>
   <translation>此范围内的乘客步行往返枢纽</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Ready</source>
   <translation>用车时段</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>From the first time up to the second</source>
   <translation>从第一个时间到第二个时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Limits</source>
   <translation>约束条件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Seats</source>
   <translation>座位数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>The most carpools. If that cannot be met, a plan says how many more it needs</source>
   <translation>拼车数量的上限。无法满足时，方案会注明还需几辆车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Trunk</source>
   <translation>后备厢</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Dwell</source>
   <translation>停靠时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Spent at each stop</source>
   <translation>每站停留的时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Detour</source>
   <translation>绕行时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>A trip with no deadline is due this long after it would end alone</source>
   <translation>未设最晚到达时间的行程，最多比单独乘车晚到这么久</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Time</source>
   <comment>allowed</comment>
   <translation>计算时限</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Seed</source>
   <translation>随机种子</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>From 00:00 to 00:00 is the whole day.</source>
   <translation>00:00 至 00:00 表示全天。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>Nothing is pre-booked. Book trips for later, or plan from a file.</source>
   <translation>目前没有预约单。请先预约，或从文件读取。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/form.py" />
   <source>{:,} requests, not yet in a plan.</source>
   <translation>{:,} 个订单尚未纳入方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>How much later it may arrive than it would alone</source>
   <translation>最多可比单独乘车晚到多久</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>From</source>
   <translation>起点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>To</source>
   <translation>终点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Ready at</source>
   <translation>用车时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Party</source>
   <translation>人数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Luggage</source>
   <translation>行李</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Delay, at most</source>
   <translation>最多延迟</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Add a late request to plan {}</source>
   <translation>向方案 {} 追加订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/late_dialog.py" />
   <source>Add</source>
   <translation>添加</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Map</source>
   <translation>地图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Spokes</source>
   <translation>辐射图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>List</source>
   <translation>列表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Stop</source>
   <translation>停止</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Accept…</source>
   <translation>采用…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Late request…</source>
   <translation>追加订单…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/panels.py" />
   <source>Withdraw…</source>
   <translation>撤回…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Choose the requests and the planners, and press Plan (F5).</source>
   <translation>请选择订单和算法，然后按“开始规划”（F5）。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>It needs {:,} more taxis than there are.</source>
   <translation>还缺 {:,} 辆车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Unserved: {:,}. The list says why.</source>
   <translation>{:,} 单未能派车，原因见列表。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Choose a planner’s row to see its plan.</source>
   <translation>选择某个算法所在的行，即可查看其方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Carpools {:,}–{:,} of {:,}, from {} to {}</source>
   <translation>第 {:,}–{:,} 趟，共 {:,} 趟，{} 至 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>No plan yet</source>
   <translation>尚无方案</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Its savings are shown here, and the stops and fares of the carpool that you select.</source>
   <translation>此处显示方案的节省情况，以及所选拼车的站点和车费。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Carpool {}</source>
   <translation>拼车 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>{} instead of {} alone: {:.1%} saved</source>
   <translation>里程 {}，单独乘车需 {}：节省 {:.1%}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Fares of {} instead of {}: {:.1%} saved</source>
   <translation>车费 {}，单独乘车需 {}：节省 {:.1%}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>The drivers gain {}, at ρ = {:.2f}</source>
   <translation>司机增收 {}（ρ = {:.2f}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>The operator owes them {}</source>
   <translation>公司应补给司机 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Click a carpool, or press N, for its stops and fares.</source>
   <translation>点击某趟拼车或按 N，可查看其站点和车费。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>{:,} carpools</source>
   <translation>{:,} 趟拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>{:,} requests in {}</source>
   <translation>{:,} 个订单，共 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Accept the plan of “{}”, with {}?</source>
   <translation>采用“{}”算法的方案吗？（{}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Each carpool goes to a suitable taxi when it is due.</source>
   <translation>每趟拼车到时间后会派给合适的车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>The file’s requests are booked with it.</source>
   <translation>文件中的订单将一并下单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/phrases.py" />
   <source>Riders within {} m of {} walk to it, or from it.</source>
   <translation>距 {1} {0} 米以内的乘客步行往返该处。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>Spoke diagram</source>
   <translation>辐射图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>A plan’s carpools are drawn here, as spokes from their origin.</source>
   <translation>方案中的拼车将在此绘成从起点发出的辐射线。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>{:g} km</source>
   <translation>{:g} 公里</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>Many origins: each spoke begins at its first pickup, on a ring around a virtual one</source>
   <translation>多个起点：每条线始于首个上车点，围绕虚拟起点排列</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>To {}, in the middle</source>
   <translation>中心为终点：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/spokes.py" />
   <source>From {}, in the middle</source>
   <translation>中心为起点：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>Trips, or a problem</source>
   <translation>行程表或问题文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>Choose a file</source>
   <translation>选择文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>Choose a file: a table of trips, or a problem in JSON.</source>
   <translation>请选择文件：行程表或 JSON 问题文件。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>Trips and problems ({})</source>
   <translation>行程表和问题文件 ({})</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>All files (*)</source>
   <translation>所有文件 (*)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/trip_file.py" />
   <source>Plan from a file</source>
   <translation>从文件规划</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Accept</source>
   <comment>a plan</comment>
   <translation>采用</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Not now</source>
   <translation>暂不</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Withdraw plan {}?
Carpools that have a taxi go on. The other requests stay pre-booked.</source>
   <translation>撤回方案 {} 吗？
已派车的拼车照常进行，其余订单仍为预约单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Withdraw</source>
   <translation>撤回</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Keep it</source>
   <translation>保留</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/ahead/workspace.py" />
   <source>Export the plan</source>
   <translation>导出方案</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>Live readings</source>
   <translation>实时读数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>Failed: {}.</source>
   <translation>未通过：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>Every part passes.</source>
   <translation>各部件均正常。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>ok</source>
   <translation>正常</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>FAILED</source>
   <translation>故障</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>Hold still</source>
   <translation>暂停刷新</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>The box’s frames appear here: with the bench, and with its gateway.</source>
   <translation>此处显示终端与调试台、网关之间的报文。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/readouts.py" />
   <source>Frames</source>
   <translation>报文</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>Setting</source>
   <translation>参数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>On the box</source>
   <translation>终端当前值</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>To write</source>
   <translation>待写入值</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>{} ({})</source>
   <translation>{}（{}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>It must be {}.</source>
   <translation>须为{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_form.py" />
   <source>Differs. {}</source>
   <translation>已修改。{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Write and verify</source>
   <translation>写入并校验</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Read again</source>
   <translation>重新读取</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Use a profile…</source>
   <translation>使用配置模板…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Save as a profile…</source>
   <translation>另存为配置模板…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Saved as {}.</source>
   <translation>已保存为 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Nothing differs.</source>
   <translation>没有改动。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Connect a box, or a virtual one, to read it.</source>
   <translation>请连接终端或虚拟终端，以读取参数。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>; </source>
   <translation>；</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Put the profile away</source>
   <translation>停用配置模板</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Written, and read back: {}.</source>
   <translation>已写入并回读校验：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>A new id or protocol holds from the next reboot.</source>
   <translation>新的终端号或协议在重启后生效。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Use a profile</source>
   <translation>使用配置模板</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Profile (*.toml)</source>
   <translation>配置模板 (*.toml)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Profile {} is laid over each box that is connected.</source>
   <translation>配置模板 {} 将套用到每台连接的终端。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>Save as a profile</source>
   <translation>另存为配置模板</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/settings_page.py" />
   <source>empty</source>
   <translation>空</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Connect</source>
   <translation>连接</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Reboot…</source>
   <translation>重启…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Factory reset…</source>
   <translation>恢复出厂设置…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Enrol into the fleet…</source>
   <translation>登记入网…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Work it as a live taxi</source>
   <translation>投入营运</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Port</source>
   <comment>serial</comment>
   <translation>串口</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Settings</source>
   <comment>of a box</comment>
   <translation>参数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Self-test</source>
   <translation>自检</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Traffic</source>
   <translation>报文</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Look again</source>
   <translation>重新扫描</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Virtual box {}</source>
   <translation>虚拟终端 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Connecting to {}</source>
   <translation>正在连接 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Disconnect</source>
   <translation>断开</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>A simulated fleet has no devices</source>
   <translation>模拟车队没有终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Only on the machine of a real centre</source>
   <translation>只能在正式调度中心所在的电脑上操作</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Reboot box {}?</source>
   <translation>重启终端 {} 吗？</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Reboot</source>
   <translation>重启</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>It has restarted.</source>
   <translation>终端已重启。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Erase all settings of box {}, its id included?</source>
   <translation>清除终端 {} 的全部参数（包括终端号）吗？</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Erase them</source>
   <translation>清除</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>It has the factory’s settings.</source>
   <translation>已恢复出厂设置。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Cancel</source>
   <translation>取消</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Its id changes at its next start, so reboot it first</source>
   <translation>终端号在下次启动时才会改变，请先重启</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>A virtual box joins only a practice centre, since its rides are made up</source>
   <translation>虚拟终端的行程是虚构的，只能加入演练中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>It is enrolled.</source>
   <translation>已登记入网。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>The gateway has its port, until it is connected here again or the centre stops.</source>
   <translation>串口已交给网关，直到在此重新连接或调度中心停止。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>It was unplugged, and is back.</source>
   <translation>终端曾被拔出，现已恢复。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Device</source>
   <translation>终端号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Protocol</source>
   <translation>协议</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Model</source>
   <translation>型号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Firmware</source>
   <translation>固件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/bench/workspace.py" />
   <source>Serial</source>
   <translation>序列号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/caller.py" />
   <source>The caller’s last trips</source>
   <translation>来电乘客的近期行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Quotes</source>
   <translation>报价</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Pickup</source>
   <translation>上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Arrival</source>
   <translation>到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>At the latest</source>
   <translation>最晚到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>at most</source>
   <translation>最高价</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>As promised</source>
   <translation>按原承诺</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Regular</source>
   <comment>a taxi to oneself</comment>
   <translation>独享</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Not available</source>
   <translation>暂不可用</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>{} taxis: {}</source>
   <translation>{} 辆车：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Taxi {}, shared</source>
   <translation>车辆 {}，合乘</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/cards.py" />
   <source>Taxi {}</source>
   <translation>车辆 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>Wheelchair</source>
   <translation>轮椅</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>For the driver</source>
   <translation>给司机的留言</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>Phone</source>
   <translation>电话</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>Name</source>
   <translation>姓名</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>When</source>
   <translation>时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/form.py" />
   <source>Note</source>
   <translation>备注</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Edit request {}</source>
   <translation>修改订单 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>There is no road near there.</source>
   <translation>该处附近没有道路。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>That one is not available. Choose the other with F6 or F7.</source>
   <translation>该选项暂不可用，请按 F6 或 F7 改选另一项。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>It is now {}, so its trip stays as it is.</source>
   <translation>订单现为“{}”，行程不能再修改。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>The wait is longer than usual. Tell the caller the pickup time.</source>
   <translation>等候时间比平时长，请告知乘客上车时间。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Save, and keep its promise</source>
   <translation>保存，承诺不变</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Save with the new quote</source>
   <translation>按新报价保存</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Book it every {}</source>
   <translation>预约每{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Book the carpool</source>
   <translation>拼车下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Book the regular taxi</source>
   <translation>独享下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>{} (Enter)</source>
   <translation>{}（回车）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Request {} is changed.</source>
   <translation>订单 {} 已修改。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Standing booking {} is made. W lists its rides.</source>
   <translation>已建立长期预约 {}。按 W 查看各次行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Booked {}: taxi {} comes at {}.</source>
   <translation>已下单 {}：车辆 {} 将于 {} 到达。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/page.py" />
   <source>Booked {}, for {}.</source>
   <translation>已下单 {}，用车时间 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/timing.py" />
   <source>Now</source>
   <translation>现在</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/timing.py" />
   <source>At</source>
   <comment>a time</comment>
   <translation>预约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/timing.py" />
   <source>Arrive by</source>
   <translation>最晚到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/timing.py" />
   <source>Weekly</source>
   <translation>每周</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/booking/timing.py" />
   <source>That time has passed.</source>
   <translation>该时间已过。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/alarm_bar.py" />
   <source>Show (Shift+F12)</source>
   <translation>查看（Shift+F12）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/alarm_bar.py" />
   <source>Acknowledge (F12)</source>
   <translation>确认（F12）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/alarm_bar.py" />
   <source>and {:,} more</source>
   <translation>另有 {:,} 条</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/enrol.py" />
   <source>Enrol device {}</source>
   <translation>终端 {} 登记入网</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/enrol.py" />
   <source>Enrol</source>
   <translation>登记</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/enrol.py" />
   <source>An id that is not in the fleet adds a taxi of 4 seats.</source>
   <translation>若车号不在车队中，将新增一辆 4 座车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/enrol.py" />
   <source>It takes the place of device {}.</source>
   <translation>将替换终端 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/enrol.py" />
   <source>It goes into that taxi.</source>
   <translation>将装入该车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>place unknown</source>
   <translation>位置不明</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>off the map, at {}</source>
   <translation>地图范围外，坐标 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>taxi {}</source>
   <translation>车辆 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>acknowledged, but not over</source>
   <translation>已确认，尚未解除</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>over</source>
   <translation>已解除</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Its device is {}</source>
   <translation>终端{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>It gets no new work: {}.</source>
   <translation>暂不派新单：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>, {:.0f} km/h</source>
   <translation>，{:.0f} 公里/小时</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>{}{}, {} ago</source>
   <translation>{}{}，{} 前</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Alcohol</source>
   <translation>酒精</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>{:.3f} mg/L</source>
   <translation>{:.3f} mg/L</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Smoke</source>
   <translation>烟雾</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>{:.1f} %/m</source>
   <translation>{:.1f} %/m</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Acceleration</source>
   <translation>加速度</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>{:.2f} forward, {:.2f} left, {:.2f} up (g)</source>
   <translation>前 {:.2f}，左 {:.2f}，上 {:.2f}（g）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Battery</source>
   <translation>电量</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/phrases.py" />
   <source>Street hail</source>
   <translation>扬招</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Photos and audio</source>
   <translation>照片与录音</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Take a photo</source>
   <translation>拍照</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Record {} s</source>
   <translation>录音 {} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Photo</source>
   <translation>照片</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Audio</source>
   <translation>录音</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Enter opens one in the system’s own viewer or player.</source>
   <translation>按回车，用系统的看图程序或播放器打开。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>Asking the box…</source>
   <translation>正在向终端下发指令…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>The box has been asked. It appears here once it has come.</source>
   <translation>指令已下发，收到后会显示在这里。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>It cannot be shown.</source>
   <translation>无法显示。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/recordings.py" />
   <source>No program would open {}.</source>
   <translation>没有程序能打开 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>Messages to and from the driver</source>
   <translation>与司机的往来消息</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>A message for the driver</source>
   <translation>发给司机的消息</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>Send (Enter)</source>
   <translation>发送（回车）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>Send and speak</source>
   <translation>发送并播报</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>Ask yes or no</source>
   <translation>提问（是/否）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>{}  Driver: {}</source>
   <translation>{}  司机：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>on its way</source>
   <translation>发送中</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>Yes</source>
   <translation>是</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/talk.py" />
   <source>No</source>
   <translation>否</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>All</source>
   <translation>全部</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>In alarm</source>
   <translation>报警中</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Not connected</source>
   <translation>未连接</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Hailed</source>
   <translation>扬招载客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Taxi or device</source>
   <translation>车号或终端号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Link</source>
   <translation>连接</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Kind</source>
   <translation>类型</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Seats left</source>
   <translation>空座</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Alarms</source>
   <translation>报警</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Devices</source>
   <translation>终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Enrol…</source>
   <translation>登记入网…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Dismiss</source>
   <translation>忽略</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Turned away:</source>
   <translation>未入网终端：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>The street hail is over</source>
   <translation>结束扬招行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>no port</source>
   <translation>无</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Listening on {}.</source>
   <translation>监听端口：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Taxi {} · device {}</source>
   <translation>车辆 {} · 终端 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>No device</source>
   <translation>无终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>; its clock is off by {} s</source>
   <translation>；终端时钟偏差 {} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Last fix</source>
   <translation>最新定位</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>A phone takes none</source>
   <translation>手机不能接收消息</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>Meters</source>
   <translation>计价器</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>No taxi has a device yet. One that calls appears here, to be enrolled.</source>
   <translation>车辆均未配终端。终端接入后会显示在这里，等待登记入网。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/boxes/workspace.py" />
   <source>{:,} of {:,} connected.</source>
   <translation>在线 {:,} 台，共 {:,} 台。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>Regular</source>
   <translation>普通车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>Carpool</source>
   <comment>a fare</comment>
   <translation>拼车车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>{} earlier, paid</source>
   <translation>此前 {} 组，已付</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>{}, paid</source>
   <translation>{}，已付</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>Passengers pay</source>
   <translation>乘客合计</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/fare_table.py" />
   <source>Driver gets</source>
   <translation>司机所得</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/graph.py" />
   <source>{} in</source>
   <translation>{} 上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/graph.py" />
   <source>{} out</source>
   <translation>{} 下车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Delivery graph</source>
   <translation>接送图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>seats taken</source>
   <translation>已占座位</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Timeline</source>
   <translation>时间轴</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>┄ wait   ▬ ride   ┤ due</source>
   <translation>┄ 等候   ▬ 乘车   ┤ 最晚到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Fare split</source>
   <translation>车费分摊</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Show {} earlier</source>
   <translation>显示此前 {} 组</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Hide {} earlier</source>
   <translation>隐藏此前 {} 组</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Planned carpool</source>
   <translation>待执行的拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>{} · taxi {}, finished</source>
   <translation>{} · 车辆 {}，已结束</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>{} · taxi {}</source>
   <translation>{} · 车辆 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Carpool of plan {} · no taxi yet</source>
   <translation>方案 {} 中的拼车 · 尚未派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Request {}</source>
   <translation>订单 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>From the store</source>
   <translation>历史订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Nothing selected</source>
   <translation>未选择</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Press B to book, click a taxi or a request, or press N for a carpool.</source>
   <translation>按 B 下单，点击车辆或订单查看详情，或按 N 查看拼车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>One party, {}. Nobody shares it.</source>
   <translation>一组乘客，{}，无人合乘。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>{} parties, {} against {} alone: {:.0%} less</source>
   <translation>{} 组乘客，共 {}；单独乘车需 {}，少 {:.0%}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>{} parties, {} against {} alone: {:.0%} more</source>
   <translation>{} 组乘客，共 {}；单独乘车需 {}，多 {:.0%}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>From {}</source>
   <translation>起点：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>To {}</source>
   <translation>终点：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>A party of {}, ready at {}</source>
   <translation>{} 人，用车时间 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>To be picked up by {}</source>
   <translation>最晚上车时间 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Alone: {} in {}, for {}</source>
   <translation>单独乘车：{}，用时 {}，车费 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>The shared part of each ride costs {:.0%}.</source>
   <translation>合乘路段按 {:.0%} 计费。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Benefit {} = {} − {}; ρ = {:.2f}.</source>
   <translation>拼车收益 {} = {} − {}；ρ = {:.2f}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Each pays on the carpool as it stands at their drop-off.</source>
   <translation>每组乘客按下车时的拼车情况结算。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>The operator owes the driver {}.</source>
   <translation>公司应补给司机 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/panel.py" />
   <source>Surcharges of {} in all are paid on top.</source>
   <translation>另收附加费共 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/carpool/timeline.py" />
   <source>Slack</source>
   <translation>余量</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/command.py" />
   <source>{} could not be started.</source>
   <translation>无法启动 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/command.py" />
   <source>It was cut off.</source>
   <translation>运行被中断。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>No taxi is on duty: add one in Fleet (F4).</source>
   <translation>没有当班车辆：请在“车队”（F4）中添加。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Choose a place on the city’s roads, or import a larger map.</source>
   <translation>请选择本市道路上的地点，或导入范围更大的地图。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Ask the caller for both ends again.</source>
   <translation>请向乘客重新确认起点和终点。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Book it as smaller parties, or add a larger taxi in Fleet (F4).</source>
   <translation>请分成几单，或在“车队”（F4）中添加更大的车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Book it with fewer bags, or add a taxi with a larger trunk in Fleet (F4).</source>
   <translation>请减少行李，或在“车队”（F4）中添加后备厢更大的车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Put a taxi that takes a wheelchair on duty in Fleet (F4).</source>
   <translation>请在“车队”（F4）中安排无障碍车辆上班。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Book it with a later arrival.</source>
   <translation>请放宽到达时间后再下单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Book it for a later time, or put more taxis on duty.</source>
   <translation>请改约更晚的时间，或安排更多车辆上班。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Rebook it and choose a taxi, or let dispatch be automatic.</source>
   <translation>请重新下单并指派车辆，或改为自动派单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Tell the driver of taxi {}, and note the answer.</source>
   <translation>请通知车辆 {} 的司机，并登记其答复。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>It is on the display of taxi {}.</source>
   <translation>已下发到车辆 {} 的终端屏幕。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>On hold: it gets no taxi, and does not expire.</source>
   <translation>已暂停：不派车，也不会过期。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>A no-show at {}, unless it is picked up.</source>
   <translation>若到 {} 仍未上车，将记为爽约。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>{} later than promised. Tell the caller.</source>
   <translation>比承诺晚 {}，请告知乘客。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Pinned to taxi {}.</source>
   <translation>已锁定给车辆 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Pinned out of taxi {}.</source>
   <translation>已锁定：不派给车辆 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>The dispatcher suggests taxi {}.</source>
   <translation>系统推荐车辆 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>Dispatch is manual: drag it onto a taxi, or choose one.</source>
   <translation>当前为人工派单：请将订单拖到车辆上，或指派车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/advice.py" />
   <source>No taxi can keep its promise so far. One that comes later can be chosen and forced.</source>
   <translation>目前没有车辆能按承诺到达。可强制指派较晚到达的车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>More</source>
   <translation>更多</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>There is no such request.</source>
   <translation>没有该订单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Rebooked now, it would be picked up at {}, by {} taxis.</source>
   <translation>若现在重新下单，可于 {} 上车，需 {} 辆车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Rebooked now, it would be picked up at {}.</source>
   <translation>若现在重新下单，可于 {} 上车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Audit trail</source>
   <translation>操作记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Promised for at most {}</source>
   <translation>承诺车费不超过 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Asked to arrive by {}, for at most {}</source>
   <translation>乘客要求 {} 前到达，车费不超过 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Promised by {}, for at most {}</source>
   <translation>承诺 {} 前到达，车费不超过 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>paid {}</source>
   <translation>已付 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Luggage: {}</source>
   <translation>行李 {} 件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Rides alone</source>
   <translation>独享</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/card.py" />
   <source>Note: {}</source>
   <translation>备注：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Booking</source>
   <translation>下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Resume</source>
   <translation>恢复派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Release the pin</source>
   <translation>解除锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Rebook request {}</source>
   <translation>订单 {} 重新下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Return trip of request {}</source>
   <translation>订单 {} 的返程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>The form “{}” is open. Drop what is typed in it?</source>
   <translation>表单“{}”尚未关闭。放弃已填写的内容吗？</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Drop it</source>
   <translation>放弃</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Cancel request {}?
{}</source>
   <translation>取消订单 {} 吗？
{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/desk.py" />
   <source>Cancel the request</source>
   <translation>取消订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>min</source>
   <translation>分钟</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Tolls</source>
   <translation>路桥费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Waiting</source>
   <comment>time to be paid for</comment>
   <translation>等候时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>To pay</source>
   <translation>应付</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Drop off request {}</source>
   <translation>订单 {} 下车结算</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Settle</source>
   <translation>结算</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>About {}, and the waiting</source>
   <translation>约 {}，另加等候费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>About {}</source>
   <translation>约 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>The tolls are more than the fare. If that is right, settle again.</source>
   <translation>路桥费高于车费。如确认无误，请再按一次“结算”。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Has taxi {} picked up request {}? That cannot be undone.
{}</source>
   <translation>车辆 {} 已接到订单 {} 的乘客吗？此操作不能撤销。
{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>It is on board</source>
   <translation>已上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Back</source>
   <translation>返回</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Where is taxi {}?</source>
   <translation>车辆 {} 在哪里？</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>A place, or coordinates</source>
   <translation>地点或坐标</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Put it there</source>
   <translation>登记位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>At</source>
   <comment>a place</comment>
   <translation>位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Wait {}, then give up</source>
   <translation>等候 {} 后记为爽约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Give up now</source>
   <translation>立即记为爽约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/radio.py" />
   <source>Request {} is not at its pickup?
{}</source>
   <translation>订单 {} 的乘客不在上车点吗？
{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Standing bookings</source>
   <translation>长期预约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>No.</source>
   <translation>编号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Caller</source>
   <translation>乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>{}, by {}</source>
   <translation>{}，{} 前到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Trip</source>
   <translation>行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Name, phone or place</source>
   <translation>姓名、电话或地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Close</source>
   <translation>关闭</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>End it…</source>
   <translation>终止…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Next rides</source>
   <translation>后续行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Next rides: untick one to skip it</source>
   <translation>后续行程：取消勾选即跳过</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>There are none. To make one, book a trip for a time and tick its days of the week.</source>
   <translation>暂无长期预约。下单时选择预约时间并勾选星期，即可建立。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>{}, skipped</source>
   <translation>{}，已跳过</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>{}, at {}</source>
   <translation>{}，{} 上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>The ride of {} is booked already. Once skipped, it cannot be put back.</source>
   <translation>{} 的行程已生成订单，跳过后不能恢复。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>Skip it</source>
   <translation>跳过</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>End standing booking {}? Its rides that have no taxi yet are cancelled.</source>
   <translation>终止长期预约 {} 吗？尚未派车的行程将被取消。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/desk/standings.py" />
   <source>End it</source>
   <translation>终止</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/dialogs.py" />
   <source>coRide {}, a taxi carpool dispatch console.

After {}.</source>
   <translation>coRide {}，出租车拼车调度台。

依据论文：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/dialogs.py" />
   <source>The Simplified Chinese is model-translated.</source>
   <translation>简体中文由模型翻译（model-translated）。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/dialogs.py" />
   <source>The arrow keys move in the queue, or pan the map.</source>
   <translation>方向键可在订单列表中移动，或平移地图。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/dispatch.py" />
   <source>No taxi is shared just now.</source>
   <translation>目前没有正在合乘的车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>An unexpected error</source>
   <translation>意外错误</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>Dispatch goes on. Check that your last step was done, and pass this report on.</source>
   <translation>调度仍在继续。请确认上一步操作是否已完成，并将此报告转交技术支持。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>It is also in {}</source>
   <translation>报告同时保存在 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>The log cannot be written, so copy this now.</source>
   <translation>日志无法写入，请现在复制此报告。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>Copy</source>
   <translation>复制</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/error_dialog.py" />
   <source>Dispatch has stopped. Start coRide again, and pass this report on.</source>
   <translation>调度已停止。请重新启动 coRide，并将此报告转交技术支持。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>No limit</source>
   <translation>不限</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Takes a wheelchair</source>
   <translation>可载轮椅</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>The middle of the city</source>
   <translation>城市中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Driver</source>
   <translation>司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Is now at</source>
   <translation>当前位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Add a taxi</source>
   <translation>添加车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Give the taxi’s plate or number.</source>
   <translation>请填写车牌号或车辆编号。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/new_taxi.py" />
   <source>Taxi {} is in the fleet already.</source>
   <translation>车辆 {} 已在车队中。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>Choose a taxi, to see its past</source>
   <translation>选择车辆，查看历史记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>Request</source>
   <translation>订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>Ended</source>
   <translation>结束</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>Paid</source>
   <translation>实付</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>From</source>
   <comment>a time</comment>
   <translation>从</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>to</source>
   <translation>至</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>Requests that ended: {:,}, which paid {}. Enter opens one.</source>
   <translation>已结束订单 {:,} 个，实付共 {}。按回车查看。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>The line is dotted where it drove empty.</source>
   <translation>虚线为空驶路段。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>It has no track then.</source>
   <translation>该时段没有轨迹。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/past.py" />
   <source>No requests.</source>
   <translation>没有订单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>yes</source>
   <translation>是</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>no</source>
   <translation>否</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>State</source>
   <translation>状态</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>Its datum</source>
   <translation>坐标系</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>“{}” is not a whole number from {} to {}.</source>
   <translation>“{}”不是 {} 到 {} 之间的整数。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/table.py" />
   <source>Now</source>
   <comment>what a taxi is doing</comment>
   <translation>当前动态</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Taxi, driver, device or state</source>
   <translation>车号、司机、终端号或状态</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Table (*.csv)</source>
   <translation>表格 (*.csv)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Import taxis</source>
   <translation>导入车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Export the fleet</source>
   <translation>导出车队</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Reading {}…</source>
   <translation>正在读取 {}…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Taxis in the file: {:,}. New: {:,}. Different: {:,}. Those that it leaves out stay as they are.</source>
   <translation>文件中有 {:,} 辆车，其中新增 {:,} 辆，有变更 {:,} 辆。文件未列出的车辆保持不变。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Import</source>
   <translation>导入</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>Taxis: {:,}. Type in any cell but the id to change it. An empty trunk has no limit.</source>
   <translation>共 {:,} 辆车。除车号外，直接在单元格中输入即可修改。后备厢留空表示不限。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/fleet/workspace.py" />
   <source>There are no taxis yet. Add one, or import a table with the columns id, driver and seats.</source>
   <translation>还没有车辆。请添加，或导入含“车牌号”“司机”“座位数”各列的表格。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/forms.py" />
   <source>Close (Esc)</source>
   <translation>关闭（Esc）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Waiting</source>
   <comment>requests</comment>
   <translation>候车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Requests that are not yet picked up, with or without a taxi. Pre-bookings count once they are due</source>
   <translation>尚未上车的订单，无论是否已派车。预约单到时间后才计入</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>On board</source>
   <translation>已上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Parties that are riding now</source>
   <translation>正在乘车的订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Vacant taxis</source>
   <translation>空车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Taxis with no stops to make, out of the whole fleet</source>
   <translation>全车队中没有接送任务的车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Served</source>
   <translation>成单率</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Requests picked up, out of those picked up or given up on</source>
   <translation>已上车的订单占已上车与未能派车订单之和的比例</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Mean wait</source>
   <translation>平均等候</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>From request to pickup, in minutes and seconds</source>
   <translation>从下单到上车的时间（分:秒）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Mileage saved</source>
   <translation>节省里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>By carpools, against each party riding alone. Empty driving is left out</source>
   <translation>拼车与各自单独乘车相比，不含空驶</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Occupancy ρ</source>
   <translation>载客率 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>The occupied share of the fleet lately: the passengers’ share of a benefit</source>
   <translation>近期载客车辆的比例，即乘客分得拼车收益的比例</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Finished</source>
   <comment>a simulation</comment>
   <translation>已结束</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Paused</source>
   <translation>已暂停</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Vacant, of {:,}</source>
   <translation>空车（共 {:,} 辆）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Straight-line estimates</source>
   <translation>按直线估算</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Practice, fictional city</source>
   <translation>演练用，虚构城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Fictional demo city</source>
   <translation>虚构的演示城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Synthesised requests</source>
   <translation>合成订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/header.py" />
   <source>Simulated fleet</source>
   <translation>模拟车队</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Import {}</source>
   <translation>导入 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Skipped rows</source>
   <translation>跳过的行</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>The date is</source>
   <translation>指定日期</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Positions are GCJ-02</source>
   <translation>坐标为 GCJ-02</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>As the file shows</source>
   <translation>按文件判断</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>1 February</source>
   <translation>2 月 1 日</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>2 January</source>
   <translation>1 月 2 日</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Columns</source>
   <translation>各列含义</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>01/02 means</source>
   <translation>01/02 表示</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>The date</source>
   <translation>日期</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Save the skipped rows…</source>
   <translation>保存跳过的行…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Use this file</source>
   <translation>使用此文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Reading…</source>
   <translation>正在读取…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>km, miles or metres</source>
   <translation>公里、英里或米</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Choose above what the columns are. As {}, it lacks {}.</source>
   <translation>请在上方指定各列的含义。作为{}，还缺少：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>GPS records need taxi, time, lat, lon and occupied.</source>
   <translation>GPS 记录须有车辆、时间、纬度、经度和载客状态。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>It lists {:,} taxis.</source>
   <translation>共列出 {:,} 辆车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>{:,} with {}</source>
   <translation>{:,} 条（{}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Read as {1}: {0:,} trips.</source>
   <translation>已按{1}读取：{0:,} 条行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Skipped {}.</source>
   <translation>已跳过 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>Nothing was skipped.</source>
   <translation>没有跳过任何行。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>row</source>
   <translation>行号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>reason</source>
   <translation>原因</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>That is the file that is being read. Choose another name.</source>
   <translation>这是正在读取的文件，请换一个文件名。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>tick “The date is”, and set it</source>
   <translation>请勾选“指定日期”并填写</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>say what 01/02 means</source>
   <translation>请选择 01/02 的含义</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>tick GCJ-02</source>
   <translation>请勾选 GCJ-02</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/dialog.py" />
   <source>correct the columns above</source>
   <translation>请在上方更正各列的含义</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/preview.py" />
   <source>The file’s first rows</source>
   <translation>文件的前几行</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/importing/preview.py" />
   <source>What column {} is</source>
   <translation>第 {} 列的含义</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/language/choice.py" />
   <source>As the system</source>
   <translation>跟随系统</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Log in to coRide</source>
   <translation>登录 coRide</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Log in</source>
   <translation>登录</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Centre</source>
   <translation>调度中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Name</source>
   <comment>of an account</comment>
   <translation>用户名</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Password</source>
   <translation>密码</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/login.py" />
   <source>Logging in…</source>
   <translation>正在登录…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/areas.py" />
   <source>ρ {} fixed</source>
   <translation>ρ {} 固定</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/areas.py" />
   <source>ρ {}</source>
   <translation>ρ {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/overlay.py" />
   <source>ALARM</source>
   <translation>报警</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/overlay.py" />
   <source>Rider waiting</source>
   <translation>候车乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/overlay.py" />
   <source>Rider with no taxi yet</source>
   <translation>尚未派车的乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/overlay.py" />
   <source>Pickup, drop-off</source>
   <translation>上车点、下车点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/overlay.py" />
   <source>{:g} m</source>
   <translation>{:g} 米</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/map/view.py" />
   <source>{}: {} parties aboard</source>
   <translation>{}：车上 {} 组乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/messages.py" />
   <source>There are no more requests, and the last rider is home.</source>
   <translation>订单已全部处理，最后一位乘客已送达。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/messages.py" />
   <source>Request {} is unserved. {}.</source>
   <translation>订单 {} 未能派车：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/messages.py" />
   <source>Request {} did not show up.</source>
   <translation>订单 {} 的乘客爽约。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/messages.py" />
   <source>Request {} was cancelled.</source>
   <translation>订单 {} 已取消。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>New city</source>
   <translation>新建城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>.osm.pbf, .osm, .graphml, or a folder with nodes.csv</source>
   <translation>.osm.pbf、.osm、.graphml，或含 nodes.csv 的文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>All of it, or WEST,SOUTH,EAST,NORTH in degrees</source>
   <translation>留空为全部，或按度数填写 西,南,东,北</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Choose…</source>
   <translation>选择…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Map</source>
   <comment>a file</comment>
   <translation>地图文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Part of it</source>
   <translation>范围</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Name</source>
   <comment>of a city</comment>
   <translation>名称</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Time zone</source>
   <translation>时区</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Tariff, or its file</source>
   <translation>运价或运价文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Keep it in</source>
   <translation>保存位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Open it…</source>
   <translation>打开…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Maps (*.pbf *.osm *.graphml *.gz *.bz2 nodes.csv)</source>
   <translation>地图 (*.pbf *.osm *.graphml *.gz *.bz2 nodes.csv)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Choose a map</source>
   <translation>选择地图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Choose a map, and a folder to keep the city in.</source>
   <translation>请选择地图，以及保存城市的文件夹。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/new_city.py" />
   <source>Starting…</source>
   <translation>正在启动…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>ρ is {:.2f} here. Fix it…</source>
   <translation>此处 ρ 为 {:.2f}，设为固定值…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Taxi {} is here</source>
   <translation>车辆 {} 在这里</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>There are no roads in the middle of the map, and so no ρ.</source>
   <translation>地图中心没有道路，因此没有 ρ。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>In the square around {}, for carpools that have yet to begin. Untick it to count ρ again.</source>
   <translation>适用于 {} 所在方格内尚未开始的拼车。取消勾选则恢复自动统计 ρ。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Fix ρ</source>
   <translation>固定 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Save</source>
   <translation>保存</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Backing up to {}…</source>
   <translation>正在备份到 {}…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>The centre is backed up in {}.</source>
   <translation>调度中心已备份到 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Back up the centre</source>
   <translation>备份调度中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/office.py" />
   <source>Backup (*.sqlite)</source>
   <translation>备份 (*.sqlite)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>Open a city or a centre</source>
   <translation>打开城市或调度中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>Open it in a new window</source>
   <translation>在新窗口中打开</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>Another city…</source>
   <translation>其他城市…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>A city is imported with File ▸ New city. This window goes on as it is.</source>
   <translation>通过“文件 ▸ 新建城市”导入城市。当前窗口照常运行。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>An imported city (city.json)</source>
   <translation>已导入的城市 (city.json)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>Choose a city</source>
   <translation>选择城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>Your centre, with its real taxis</source>
   <translation>您的调度中心（真实车辆）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>{}: try it, with a simulated fleet</source>
   <translation>{}：用模拟车队试用</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>{}: start your centre, for real taxis</source>
   <translation>{}：建立您的调度中心（真实车辆）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>The practice centre, for virtual boxes</source>
   <translation>演练中心（虚拟终端）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/open_dialog.py" />
   <source>The demo</source>
   <translation>演示</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/dragging.py" />
   <source>{}: drop it on a taxi or a carpool</source>
   <translation>{}：请拖到车辆或拼车上</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/dragging.py" />
   <source>{} → taxi {}, with {}</source>
   <translation>{} → 车辆 {}，与 {} 合乘</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/dragging.py" />
   <source>{} → taxi {}</source>
   <translation>{} → 车辆 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>Parties to move</source>
   <translation>要改派的乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>Taxis, the best first</source>
   <translation>候选车辆，最优在前</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>Stops</source>
   <translation>站点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>Pick up {} · {}</source>
   <translation>接 {} · {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>Drop off {} · {}</source>
   <translation>送 {} · {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>{} with {}</source>
   <translation>{}，与 {} 合乘</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>pickup {}</source>
   <translation>{} 上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>impossible</source>
   <translation>不可行</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/lists.py" />
   <source>late</source>
   <translation>晚点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>Override</source>
   <translation>人工干预</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>Undone: {}.</source>
   <translation>已撤销：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>Redone: {}.</source>
   <translation>已重做：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>A taxi for request {}</source>
   <translation>为订单 {} 指派车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>Split: the ticked parties go to another taxi</source>
   <translation>拆分：勾选的乘客改派其他车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/overrides.py" />
   <source>Merge into another carpool</source>
   <translation>并入其他拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Why it is forced, for the audit trail</source>
   <translation>强制执行的理由，将写入操作记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Carpools that it could join, the best first:</source>
   <translation>可并入的拼车，最优在前：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>The best taxis, or click any:</source>
   <translation>推荐车辆如下，也可在地图上点选：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Swap taxi {}</source>
   <translation>车辆 {} 换车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>They exchange all who are not yet aboard. The best, or click any:</source>
   <translation>两车互换所有尚未上车的乘客。推荐如下，也可在地图上点选：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Reorder taxi {}</source>
   <translation>调整车辆 {} 的接送顺序</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Drag a stop, or move it with Shift+Up and Shift+Down:</source>
   <translation>拖动站点，或按 Shift+↑、Shift+↓ 移动：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>It goes back into the queue, for any taxi but this one.</source>
   <translation>订单将退回待派列表，且不再派给此车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Take out request {}</source>
   <translation>撤回订单 {} 的派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>There is no carpool nearby to join.</source>
   <translation>附近没有可并入的拼车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>No other taxi is on duty.</source>
   <translation>没有其他当班车辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Impossible: {}.</source>
   <translation>不可行：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>It breaks a promise: {}.</source>
   <translation>将违反承诺：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Force and pin (Enter)</source>
   <translation>强制执行并锁定（回车）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Apply and pin (Enter)</source>
   <translation>执行并锁定（回车）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/page.py" />
   <source>Done: {}. Ctrl+Z undoes it.</source>
   <translation>已执行：{}。按 Ctrl+Z 可撤销。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>Mileage {}, empty driving included.</source>
   <translation>里程 {}（含空驶）。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>Owed to drivers {}.</source>
   <translation>应补给司机 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>no taxi</source>
   <translation>未派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>Riders affected</source>
   <translation>受影响的乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>Rider</source>
   <translation>乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/override/preview.py" />
   <source>Fare</source>
   <translation>车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>The passengers’ page</source>
   <translation>乘客叫车页面</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>Open it in the browser</source>
   <translation>在浏览器中打开</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>Save the code…</source>
   <translation>保存二维码…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>Picture (*.png)</source>
   <translation>图片 (*.png)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>No browser would open {}.</source>
   <translation>没有浏览器能打开 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>This console serves no page. Start it with --http HOST:PORT.</source>
   <translation>此调度台未提供叫车页面。请加上 --http HOST:PORT 启动。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>The page has no call button until the centre’s phone is in the settings.</source>
   <translation>在设置中填写调度中心电话后，页面上才会有致电按钮。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/page_address.py" />
   <source>Only this machine can open it. For phones, start the centre with:
--http 0.0.0.0:8640</source>
   <translation>目前只有本机能打开。要让手机访问，请这样启动调度中心：
--http 0.0.0.0:8640</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/printing.py" />
   <source>The printer cannot be reached.</source>
   <translation>无法连接打印机。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/printing.py" />
   <source>{}, page {}</source>
   <translation>{}，第 {} 页</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/printing.py" />
   <source>{}, continued</source>
   <translation>{}（续）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/takings.py" />
   <source>Day</source>
   <translation>日期</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/takings.py" />
   <source>Driver’s statement</source>
   <translation>司机对账单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/takings.py" />
   <source>shift {}</source>
   <translation>班次 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/takings.py" />
   <source>All shifts</source>
   <translation>全部班次</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>The first {} of {} rows. Printing and saving give them all.</source>
   <translation>此处显示前 {} 行，共 {} 行。打印或保存时包含全部内容。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>&amp;Print…</source>
   <translation>打印(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>Save as P&amp;DF…</source>
   <translation>另存为 PDF(&amp;D)…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>PDF (*.pdf)</source>
   <translation>PDF (*.pdf)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>Export &amp;CSV…</source>
   <translation>导出 CSV(&amp;C)…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>Sent to the printer.</source>
   <translation>已发送到打印机。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>Reading the records…</source>
   <translation>正在读取记录…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/papers/viewer.py" />
   <source>Writing…</source>
   <translation>正在写入…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/field.py" />
   <source>Type, or click the map</source>
   <translation>输入地点或点击地图</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/field.py" />
   <source>Type a place’s name or its coordinates, or click it on the map.</source>
   <translation>请输入地点名称或坐标，或在地图上点选。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/field.py" />
   <source>Choose “{}” from the list, or press Enter for the first.</source>
   <translation>请从列表中选择“{}”，或按回车选用第一项。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/field.py" />
   <source>There is no place called “{}”.</source>
   <translation>没有名为“{}”的地点。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/go_to.py" />
   <source>Go to a place (Ctrl+G)</source>
   <translation>查找地点（Ctrl+G）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/go_to.py" />
   <source>Copy “{}”</source>
   <translation>复制“{}”</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/go_to.py" />
   <source>Save this place…</source>
   <translation>保存此地点…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/go_to.py" />
   <source>Save this place</source>
   <translation>保存此地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/places/go_to.py" />
   <source>The name that operators will type:</source>
   <translation>供调度员输入的名称：</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>Open</source>
   <translation>未完成</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>No taxi yet</source>
   <translation>尚未派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>Late</source>
   <translation>晚点</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>Pinned</source>
   <translation>已锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>On hold</source>
   <translation>已暂停</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>Finished</source>
   <translation>已结束</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>Tell the driver</source>
   <translation>待通知司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>for {}</source>
   <translation>预约 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>no-show in {}</source>
   <translation>{} 后记为爽约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>{} suggested</source>
   <translation>推荐 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>{} left</source>
   <translation>剩余 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>{} in {}</source>
   <translation>{} · {} 后到</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_model.py" />
   <source>{} until {}</source>
   <translation>{} · {} 送达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>Request, caller, taxi</source>
   <translation>订单、乘客、车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>New booking (B)</source>
   <translation>新建订单（B）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>How requests get their taxis</source>
   <translation>派单方式</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>Rows are held while you point at them</source>
   <translation>鼠标停留时，列表顺序保持不变</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>{:,} that need you are hidden by the search or the filter</source>
   <translation>{:,} 个待处理订单被搜索或筛选条件隐藏</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>{:,} listed, most urgent first</source>
   <translation>共 {:,} 单，紧急的在前</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>Nothing matches. Clear the search, or choose All.</source>
   <translation>没有匹配的订单。请清除搜索或选择“全部”。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>No open requests. Press B to book one.</source>
   <translation>没有未完成的订单。按 B 下单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/queue_panel.py" />
   <source>pinned</source>
   <translation>锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Files</source>
   <translation>文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Straight lines</source>
   <translation>按直线估算</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>For the trips that start within 500 m and 15 minutes of each other</source>
   <translation>供起点相距 500 米以内、出发时间相差 15 分钟以内的行程使用</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>The share of the requests that the fleet is sized to serve</source>
   <translation>测算车队规模时要达到的成单率</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Roads</source>
   <translation>路网</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Taxis at an origin</source>
   <translation>每起点车辆数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Share to serve</source>
   <translation>目标成单率</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Also find out</source>
   <translation>同时分析</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>A study reads all its files alike. This one has other corrections or another date.</source>
   <translation>一次评估须按相同方式读取所有文件，而此文件的列设置或日期与其他文件不同。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>Add a file of trips or GPS records, and name a folder for the report.</source>
   <translation>请添加行程或 GPS 记录文件，并指定保存报告的文件夹。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>How seats, taxis and detours matter</source>
   <translation>座位、车数和绕行的影响</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>What booking ahead adds</source>
   <translation>提前预约的收益</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>The saving from door to door</source>
   <translation>门到门拼车的节省</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>How fast the planners are</source>
   <translation>各规划算法的速度</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/form.py" />
   <source>How many taxis are needed</source>
   <translation>需要多少辆车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/plot.py" />
   <source>The chosen chart</source>
   <translation>所选图表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/results.py" />
   <source>Charts</source>
   <translation>图表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/results.py" />
   <source>The data, and what it could not support</source>
   <translation>数据及其局限</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/results.py" />
   <source>What would carpooling save on your own trips? Add a trip table or GPS records, and run the study.</source>
   <translation>拼车能为您的车队节省多少？请添加行程表或 GPS 记录，然后开始评估。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Run</source>
   <translation>开始评估</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Add…</source>
   <translation>添加…</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Remove</source>
   <translation>移除</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Try it on made-up trips</source>
   <translation>用虚构行程试一试</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Trips and GPS records (*.csv *.tsv *.txt *.gz *.parquet *.xlsx *.xls *.ods)</source>
   <translation>行程和 GPS 记录 (*.csv *.tsv *.txt *.gz *.parquet *.xlsx *.xls *.ods)</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Add a file</source>
   <translation>添加文件</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>Stopped. Run it again, and it goes on from there.</source>
   <translation>已停止。再次开始时将从中断处继续。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/reports/workspace.py" />
   <source>The report, its tables and its maps are in {}.</source>
   <translation>报告及其表格、地图已保存在 {}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>Settings</source>
   <translation>设置</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>Defaults of this tab</source>
   <translation>本页恢复默认</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>Default: {}.</source>
   <translation>默认：{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>on</source>
   <translation>开</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>off</source>
   <translation>关</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>In proportion to the fares</source>
   <translation>按车费比例</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>By drop-off order</source>
   <translation>按下车顺序</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>A fixed discount</source>
   <translation>固定折扣</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>Fixed at</source>
   <translation>固定为</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>Count them all again</source>
   <translation>全部恢复自动统计</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/settings_dialog.py" />
   <source>{}. Right-click the map to fix one.</source>
   <translation>{} 个。在地图上右击可固定。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Accept</source>
   <translation>接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Decline</source>
   <translation>拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Board</source>
   <translation>乘客上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Drop off</source>
   <translation>乘客下车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Be hailed</source>
   <translation>扬招上客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>End the hail</source>
   <translation>扬招下客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Drive toward the next stop</source>
   <translation>驶向下一站</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Reply</source>
   <translation>答复</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>The driver</source>
   <translation>司机操作</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Emergency button</source>
   <translation>紧急报警按钮</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Crash</source>
   <translation>碰撞</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source> mg/L</source>
   <translation> mg/L</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source> %/m</source>
   <translation> %/m</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>GPS</source>
   <translation>GPS</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Power</source>
   <translation>电源</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Link</source>
   <comment>a signal</comment>
   <translation>信号</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>Mishaps</source>
   <translation>异常情况</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/controls.py" />
   <source>It has</source>
   <translation>工作正常</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Schedule</source>
   <translation>任务列表</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Spoken</source>
   <translation>语音播报</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>An offer is waiting</source>
   <translation>有新订单待接</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Hired</source>
   <translation>载客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>For hire</source>
   <translation>空车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Seats left: {}</source>
   <translation>空座：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Receipts come out here.</source>
   <translation>收据将打印在这里。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Printed receipts</source>
   <translation>已打印的收据</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>online</source>
   <translation>在线</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>offline</source>
   <translation>离线</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>no GPS</source>
   <translation>未定位</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>battery {}%</source>
   <translation>电量 {}%</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>{} unsent</source>
   <translation>{} 条待补传</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>takings {}</source>
   <translation>营收 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>{} · until an operator acknowledges, or a factory reset</source>
   <translation>{} · 调度员确认或恢复出厂设置后解除</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Drop off {} at {}</source>
   <translation>送 {} 到 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>Pick up {} at {}</source>
   <translation>到 {1} 接 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/display.py" />
   <source>{}  (offer)</source>
   <translation>{}（待接单）</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/practice.py" />
   <source>A virtual box takes rides and raises alarms only in the practice centre.</source>
   <translation>虚拟终端只有在演练中心才能接单和报警。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/practice.py" />
   <source>Open the practice centre</source>
   <translation>打开演练中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workshop.py" />
   <source>Virtual driver</source>
   <translation>虚拟司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workspace.py" />
   <source>New virtual box</source>
   <translation>新建虚拟终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workspace.py" />
   <source>Virtual box</source>
   <translation>虚拟终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workspace.py" />
   <source>That speaks {}</source>
   <translation>使用 {} 协议</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workspace.py" />
   <source>Each box is a taxi of this centre. Book a ride (B), and its offer comes here.</source>
   <translation>每台终端就是本中心的一辆车。按 B 下单后，派单会显示在这里。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/simulator/workspace.py" />
   <source>Printer</source>
   <translation>打印机</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/start_page.py" />
   <source>Dispatch has stopped: {}: {}</source>
   <translation>调度已停止：{}：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Stop the centre, with {:,} open requests? They are kept, but nothing is dispatched meanwhile.</source>
   <translation>还有 {:,} 个未完成的订单，要停止调度中心吗？订单会保留，但停止期间不会派单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Stop it</source>
   <translation>停止</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Go on</source>
   <translation>继续运行</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>{} at {}</source>
   <translation>{}，已连接 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Cut off from the centre. All is shown as it was at {}. {}</source>
   <translation>与调度中心的连接已断开，当前显示的是 {0} 的状态。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Dispatch stands still until it can be stored. {}.</source>
   <translation>数据无法保存，调度暂停，直到恢复为止。{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>No taxi is on duty. Add some, or import them, in Fleet (F4).</source>
   <translation>没有当班车辆。请在“车队”（F4）中添加或导入。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source> Or try a virtual box, in Simulator (F11).</source>
   <translation>也可在“模拟器”（F11）中试用虚拟终端。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Dispatching {:,} taxis in {}.</source>
   <translation>正在调度 {0:,} 辆车：{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/window.py" />
   <source>Dispatching {:,} simulated taxis in {}.</source>
   <translation>正在调度 {0:,} 辆模拟车：{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>, </source>
   <translation>、</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>{}.</source>
   <translation>{}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>{}: {}</source>
   <translation>{}：{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Booked</source>
   <translation>已下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Offered</source>
   <translation>待接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Assigned</source>
   <translation>已派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Completed</source>
   <translation>已完成</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Cancelled</source>
   <translation>已取消</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>No-show</source>
   <translation>爽约</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>In plan {}</source>
   <translation>已纳入方案 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Vacant</source>
   <translation>空车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Vacant, moving to demand</source>
   <translation>空车，驶往需求区</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Going to a pickup</source>
   <translation>前往接客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>One party aboard</source>
   <translation>载一组乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Shared</source>
   <translation>合乘中</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Off duty</source>
   <translation>下班</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Retired</source>
   <translation>已停运</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Starts or ends off the map</source>
   <translation>起点或终点在地图范围外</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Starts and ends at one place</source>
   <translation>起点与终点相同</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Party too large for any taxi</source>
   <translation>人数超过所有车辆的座位数</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Too much luggage for any taxi</source>
   <translation>行李超过所有车辆的容量</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>No taxi is equipped for it</source>
   <translation>没有配备相应设施的车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Too far for its deadline</source>
   <translation>路程太远，无法按时到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>No taxi could come in time</source>
   <translation>没有车辆能及时到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>No operator gave it a taxi in time</source>
   <translation>调度员未及时派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>is picked up {} late</source>
   <translation>上车晚 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>arrives {} late</source>
   <translation>到达晚 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Place {}</source>
   <translation>地点 {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>Off the map</source>
   <translation>地图范围外</translation>
  </message>
  <message>
   <location filename="../../app/coride/console/words.py" />
   <source>{:,.1f} km</source>
   <translation>{:,.1f} 公里</translation>
  </message>
 </context>
 <context>
  <name>relayed</name>
  <message>
   <location filename="../../app/coride/centre/archive.py" />
   <source>The daily backup has failed. {}.</source>
   <translation>每日备份失败。{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/archive.py" />
   <source>{} has failed</source>
   <extracomment>type(question).__name__</extracomment>
   <translation>{} has failed</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Booked</source>
   <translation>已下单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Part of a party of {}, which rides as {}</source>
   <translation>同行共 {0} 人，分为订单 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Offered to taxi {}</source>
   <translation>已向车辆 {0} 派单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Assigned to taxi {}</source>
   <translation>已派给车辆 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Accepted by taxi {}</source>
   <translation>车辆 {0} 已接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Declined by taxi {}</source>
   <translation>车辆 {0} 拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taken off taxi {}</source>
   <translation>已从车辆 {0} 撤回</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Picked up by taxi {}</source>
   <translation>车辆 {0} 已接到乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Dropped off, and paid {}</source>
   <translation>已下车，实付 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Cancelled</source>
   <translation>已取消</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>No-show timer started</source>
   <translation>开始爽约计时</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Did not show up</source>
   <translation>乘客爽约</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Unserved: {}</source>
   <translation>未能派车：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Changed: {}</source>
   <translation>已修改：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Put on hold</source>
   <translation>已暂停</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taken off hold</source>
   <translation>已恢复派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Put into plan {}</source>
   <translation>已纳入方案 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Pinned</source>
   <translation>已锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Pin released</source>
   <translation>已解除锁定</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Override: {}</source>
   <translation>人工干预：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Forced, although {}. Reason: {}</source>
   <translation>已强制执行，尽管{0:tr}。理由：{1:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Undid: {}</source>
   <translation>已撤销：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Redid: {}</source>
   <translation>已重做：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taxi {}: {}</source>
   <translation>车辆 {0}：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Setting {}: {} → {}</source>
   <translation>设置“{0:tr}”：{1} → {2:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Standing booking {}: {}</source>
   <translation>长期预约 {0}：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Hailed in the street, by taxi {}'s meter</source>
   <translation>扬招上客，来自车辆 {0} 的计价器</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Reopened, because taxi {} had picked it up</source>
   <translation>订单已恢复，因为车辆 {0} 已接到乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Not answered in time by taxi {}</source>
   <translation>车辆 {0} 超时未应答</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taxi {}: {} alarm</source>
   <translation>车辆 {0}：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taxi {}: the {} alarm has cleared</source>
   <translation>车辆 {0}：{1:tr}已解除</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Taxi {}: the {} alarm was acknowledged</source>
   <translation>车辆 {0}：{1:tr}已确认</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/audit.py" />
   <source>Centre started</source>
   <translation>调度中心已启动</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/brief.py" />
   <source>Reading {}</source>
   <extracomment>self.path.name</extracomment>
   <translation>正在读取 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/brief.py" />
   <source>Skipped {} with {}.</source>
   <extracomment>count; reason</extracomment>
   <translation>已跳过 {0} 条（{1:tr}）。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/brief.py" />
   <source>These are the trips of {}; {} are on other days.</source>
   <extracomment>day; on_other_days</extracomment>
   <translation>以上为 {0} 的行程；另有 {1} 条在其他日期。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/brief.py" />
   <source>These are the trips of {}; {} is on another day.</source>
   <extracomment>day; on_other_days</extracomment>
   <translation>以上为 {0} 的行程；另有 {1} 条在其他日期。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/cashier.py" />
   <source>Tolls</source>
   <translation>路桥费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/centre.py" />
   <source>The settings</source>
   <translation>设置</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>Request {} cannot be edited: it is {}.</source>
   <extracomment>request; job.state</extracomment>
   <translation>订单 {0} 不能修改：当前状态为{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>given another trip</source>
   <translation>更改行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>That party needs {} taxis. Cancel request {}, and rebook it.</source>
   <extracomment>len(offer.parts); request</extracomment>
   <translation>这些乘客需要 {0} 辆车。请取消订单 {1} 后重新下单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>That offer has no ride in it.</source>
   <translation>该报价不包含任何行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>It cannot be booked: {}.</source>
   <extracomment>job.reason</extracomment>
   <translation>无法下单：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>That quote has run out. Look at the new one.</source>
   <translation>报价已过期，请查看新的报价。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>Request {} is pinned to taxi {}, which cannot do the new trip. Release it first.</source>
   <extracomment>name; taxi</extracomment>
   <translation>订单 {0} 已锁定给车辆 {1}，而该车无法完成新行程。请先解除锁定。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/bookings.py" />
   <source>A note has at most {} characters, and a name, number or place {}.</source>
   <extracomment>LONGEST_NOTE; LONGEST_TEXT</extracomment>
   <translation>备注最多 {0} 个字符，姓名、电话或地点最多 {1} 个字符。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>A standing booking needs a time, and at least one day of the week.</source>
   <translation>长期预约须指定时间，并至少勾选一个星期几。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>Standing booking {} has no ride on {}.</source>
   <extracomment>number; day</extracomment>
   <translation>长期预约 {0} 在 {1} 没有行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>The ride of {} is too near to be put back. Book it by itself.</source>
   <extracomment>day</extracomment>
   <translation>{0} 的行程已临近，不能恢复。请单独下单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>{} skipped</source>
   <extracomment>day</extracomment>
   <translation>已跳过 {0:figure}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>{} put back</source>
   <extracomment>day</extracomment>
   <translation>已恢复 {0:figure}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>The ride of standing booking {} on {} cannot be booked: {}.</source>
   <translation>长期预约 {0} 在 {1} 的行程无法下单：{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/standing.py" />
   <source>Standing booking {} has ended.</source>
   <extracomment>number</extracomment>
   <translation>长期预约 {0} 已终止。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/desk/wishes.py" />
   <source>arrive by</source>
   <translation>最晚到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/devices.py" />
   <source>Request {} is no longer that taxi's: it is {}.</source>
   <extracomment>request; job.state</extracomment>
   <translation>订单 {0} 已不属于该车：当前状态为{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/devices.py" />
   <source>Tolls and surcharges</source>
   <translation>路桥费及附加费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/ledger.py" />
   <source>There is already a request {}.</source>
   <extracomment>request.id</extracomment>
   <translation>订单 {0} 已存在。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/ledger.py" />
   <source>Request {} is over.</source>
   <extracomment>request</extracomment>
   <translation>订单 {0} 已结束。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/ledger.py" />
   <source>There is no request {}.</source>
   <extracomment>request</extracomment>
   <translation>没有订单 {0}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/ledger.py" />
   <source>Request {} cannot be {}: it is {}.</source>
   <extracomment>request; doing; job.state</extracomment>
   <translation>订单 {0} 不能{1:tr}：当前状态为{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/local_link.py" />
   <source>Starting</source>
   <translation>正在启动</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/local_link.py" />
   <source>The centre has stopped.</source>
   <translation>调度中心已停止。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Choose at least one request to move.</source>
   <translation>请至少选择一个要改派的订单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Request {} is no longer with taxi {}, or is among those to move.</source>
   <extracomment>joining; self._cabs[taxi].id</extracomment>
   <translation>订单 {0} 已不在车辆 {1} 上，或本身就在改派之列。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>{} to taxi {}</source>
   <extracomment>', '.join(names); self._cabs[taxi].id</extracomment>
   <translation>将 {0} 派给车辆 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>, with {}</source>
   <extracomment>joining</extracomment>
   <translation>, with {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>There is nothing to swap: a party that is aboard stays in its taxi.</source>
   <translation>没有可互换的订单：已上车的乘客不能换车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>swap taxis {} and {}</source>
   <extracomment>self._cabs[taxi].id; self._cabs[other].id</extracomment>
   <translation>互换车辆 {0} 与 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>taken out</source>
   <translation>撤回派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Request {} is in no taxi.</source>
   <extracomment>request</extracomment>
   <translation>订单 {0} 尚未派车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>{} out of taxi {}</source>
   <extracomment>request; cab.id</extracomment>
   <translation>将 {0} 从车辆 {1} 撤回</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>The stops of taxi {} have changed meanwhile.</source>
   <extracomment>cab.id</extracomment>
   <translation>车辆 {0} 的站点在此期间已有变化。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>reorder taxi {}</source>
   <extracomment>cab.id</extracomment>
   <translation>调整车辆 {0} 的接送顺序</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Request {} is on hold. Resume it first.</source>
   <extracomment>request</extracomment>
   <translation>订单 {0} 已暂停，请先恢复派车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Request {} can be given to a taxi from {} minutes before its time.</source>
   <extracomment>request; LOOK_AHEAD // 60</extracomment>
   <translation>订单 {0} 须在用车前 {1} 分钟内才能派车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/drafts.py" />
   <source>Taxi {} is {}.</source>
   <extracomment>self._cabs[taxi].id; why</extracomment>
   <translation>车辆 {0} 当前{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>That is impossible: {}.</source>
   <extracomment>_listed(preview.impossible)</extracomment>
   <translation>不可行：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>The taxis have moved on since the preview. Look at it again.</source>
   <translation>预览之后车辆位置已变，请重新查看。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>That breaks a promise: {}. To force it, give a short reason.</source>
   <extracomment>_listed(preview.broken)</extracomment>
   <translation>将违反承诺：{0:tr}。如需强制执行，请简要填写理由。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>Request {} is not waiting for a taxi that it could be pinned to.</source>
   <extracomment>request</extracomment>
   <translation>订单 {0} 并非正在等候某辆车，无法锁定。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>pin {}</source>
   <extracomment>request</extracomment>
   <translation>锁定 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>release {}</source>
   <extracomment>request</extracomment>
   <translation>解除锁定 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>There is nothing to {}.</source>
   <extracomment>verb</extracomment>
   <translation>没有可{0:tr}的操作。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>Too late to {} “{}”: {}.</source>
   <extracomment>verb; step.title; why</extracomment>
   <translation>已来不及{0:tr}“{1:tr}”：{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>the taxi has moved on, and nothing of it is left to change</source>
   <translation>车辆已继续行驶，没有可更改的部分了</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>the taxi has moved on too far, so that {}</source>
   <extracomment>_listed(faults)</extracomment>
   <translation>车辆已行驶太远，会导致{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>taxi {} has already picked up request {}</source>
   <extracomment>fleet.cabs[job.taxi].id; name</extracomment>
   <translation>车辆 {0} 已接到订单 {1} 的乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>request {} has been held, pinned or declined since</source>
   <extracomment>name</extracomment>
   <translation>订单 {0} 此后已被暂停、锁定或拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>taxi {} is no longer on duty</source>
   <extracomment>fleet.cabs[mark.taxi].id</extracomment>
   <translation>车辆 {0} 已不当班</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/overruling.py" />
   <source>taxi {} is {}</source>
   <extracomment>fleet.cabs[mark.taxi].id; why</extracomment>
   <translation>车辆 {0} 当前{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/overrides/previews.py" />
   <source>Taxi {} has nobody left to pick up, so there is nothing to swap.</source>
   <extracomment>self._cabs[taxi].id</extracomment>
   <translation>车辆 {0} 已没有待接的乘客，无可互换。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/pacer.py" />
   <source>A real centre runs on the wall clock.</source>
   <translation>正式调度中心按实际时间运行。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/pacer.py" />
   <source>The speed must be more than 0.</source>
   <translation>速度须大于 0。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/pacer.py" />
   <source>A batch could not be solved</source>
   <translation>有一轮派单未能完成计算</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Regular</source>
   <translation>普通车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Fares</source>
   <translation>车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Extras</source>
   <translation>附加费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Collected</source>
   <translation>实收</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Owed to driver</source>
   <translation>应补给司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Driver's total</source>
   <translation>司机合计</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Request {} has no receipt: it is {}.</source>
   <extracomment>request; trip.state if trip else 'unknown'</extracomment>
   <translation>订单 {0} 没有收据：当前状态为{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Passenger</source>
   <translation>乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Party</source>
   <translation>人数</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Taxi</source>
   <translation>车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Driver</source>
   <translation>司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>From</source>
   <translation>起点</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>To</source>
   <translation>终点</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Ridden</source>
   <translation>行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Amounts</source>
   <translation>金额</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>{} km in {} min</source>
   <extracomment>paid.metres / 1000; round((paid.dropoff - paid.pickup) / 60)</extracomment>
   <translation>{0:figure} 公里，{1:figure} 分钟</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>in {}</source>
   <extracomment>self._currency</extracomment>
   <translation>单位为 {0:figure}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Receipt {}</source>
   <extracomment>request</extracomment>
   <translation>收据 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Item</source>
   <translation>项目</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Amount</source>
   <translation>金额</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Total</source>
   <translation>合计</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>There is no shift {}.</source>
   <extracomment>number</extracomment>
   <translation>没有班次 {0}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Statement of shift {}</source>
   <extracomment>number</extracomment>
   <translation>班次 {0} 对账单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Request</source>
   <translation>订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Dropped off</source>
   <translation>下车时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Carpool</source>
   <translation>拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>{} to {}</source>
   <extracomment>self._when(shift.began); self._when(shift.ended) if shift.ended else 'now'</extracomment>
   <translation>{0:figure} 至 {1:figure}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>On duty</source>
   <translation>当班时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Rides</source>
   <translation>单数</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Takings of {}</source>
   <extracomment>day</extracomment>
   <translation>{0} 营收</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Shift</source>
   <translation>班次</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>in {}, by the day of the drop-off</source>
   <extracomment>self._currency</extracomment>
   <translation>单位为 {0}，按下车日期统计</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>When</source>
   <translation>时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Where</source>
   <translation>地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Caller</source>
   <translation>乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Note</source>
   <translation>备注</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Fare at most</source>
   <translation>最高车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>As stored at</source>
   <translation>数据截至</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Open requests</source>
   <translation>未完成订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Manifest of open jobs</source>
   <translation>未完成订单清单</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Fares are in {}. Surcharges are paid on top.</source>
   <extracomment>self._currency</extracomment>
   <translation>车费单位为 {0}，附加费另计。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>These are the latest {} entries.</source>
   <extracomment>_MOST_ENTRIES</extracomment>
   <translation>以上为最近 {0} 条记录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Audit trail of the centre</source>
   <translation>调度中心操作记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Audit trail of request {}</source>
   <extracomment>request</extracomment>
   <translation>订单 {0} 的操作记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Who</source>
   <translation>操作人</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>What</source>
   <translation>内容</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>from {}</source>
   <extracomment>self._when(trip.ready)[-5:]</extracomment>
   <translation>{0:figure} 起</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Pick up at {}</source>
   <extracomment>trip.origin.name</extracomment>
   <translation>接客：{0:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>by {}</source>
   <extracomment>self._when(trip.due)[-5:]</extracomment>
   <translation>{0:figure} 前</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Drop off at {}</source>
   <extracomment>trip.destination.name</extracomment>
   <translation>送客：{0:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>(not accepted yet)</source>
   <translation>（尚未接单）</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>, by {}</source>
   <extracomment>self._when(trip.due)[-5:]</extracomment>
   <translation>{0:figure} 前</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>On hold</source>
   <translation>已暂停</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>None yet</source>
   <translation>尚未派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Simulated: no real ride or payment took place.</source>
   <translation>模拟数据：未发生真实行程或付款。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>Distances are estimates, from {}.</source>
   <extracomment>lines</extracomment>
   <translation>里程为估算值：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/papers.py" />
   <source>{} bags</source>
   <extracomment>trip.luggage</extracomment>
   <translation>行李 {0:figure} 件</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/planning_desk.py" />
   <source>A plan is being worked out. Stop it first.</source>
   <translation>正在计算方案，请先停止。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/planning_desk.py" />
   <source>Choose at least one planner.</source>
   <translation>请至少选择一种算法。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/planning_desk.py" />
   <source>No pre-booked request is left to plan for that choice.</source>
   <translation>所选范围内已没有待规划的预约单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>This plan is not on the city's roads, so no taxi can drive it.</source>
   <translation>此方案不在本市路网上，车辆无法执行。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>are all in the past</source>
   <translation>均已过期</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>have all been dispatched, cancelled or planned since</source>
   <translation>此后均已派车、取消或纳入其他方案</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>There is nothing to accept: this plan's requests {}.</source>
   <extracomment>why</extracomment>
   <translation>没有可采用的内容：此方案的订单{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>Plan {} is accepted, with {} requests in {} carpools.</source>
   <translation>已采用方案 {0}：{1} 个订单，共 {2} 趟拼车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>{} of its requests were no longer to be had, and are left out.</source>
   <translation>其中 {0} 个订单已不可用，未予纳入。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>The request cannot be added: {}.</source>
   <extracomment>why</extracomment>
   <translation>无法追加该订单：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>The request cannot be added: its pickup must be more than a minute from now.</source>
   <translation>无法追加该订单：上车时间须在一分钟以后。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>Request {} is added to plan {}, with {}.</source>
   <translation>订单 {0} 已追加到方案 {1}，与 {2} 合乘。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>Request {} is added to plan {}. It rides alone.</source>
   <translation>订单 {0} 已追加到方案 {1}，单独乘车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>Plan {} is withdrawn. {} requests are pre-booked again.</source>
   <translation>已撤回方案 {0}，{1} 个订单恢复为普通预约单。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>No taxi could take a carpool of plan {} in time. Its requests are dispatched one by one: {}.</source>
   <translation>方案 {0} 中有一趟拼车没有车辆能及时承接，其订单改为逐单派车：{1}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>There is already a request {}. Give the file's requests ids of their own.</source>
   <extracomment>taken</extracomment>
   <translation>订单 {0} 已存在。请为文件中的订单另设编号。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>No taxi of the fleet can drive carpool {}. Plan again with its seats, trunk and dwell.</source>
   <extracomment>number</extracomment>
   <translation>车队中没有车辆能执行拼车 {0}。请按车队的座位数、后备厢和停靠时间重新规划。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/prebookings.py" />
   <source>Plan {} is over, or was withdrawn.</source>
   <extracomment>number</extracomment>
   <translation>方案 {0} 已结束或已撤回。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/refused.py" />
   <source>An unexpected error stopped that, and nothing was changed. The centre's log has the details.</source>
   <translation>该操作因意外错误而中止，未作任何更改。详情见调度中心的日志。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/revisions.py" />
   <source>This may have changed since you opened it</source>
   <translation>在您打开之后，内容可能已有变化</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/revisions.py" />
   <source>Look again before you confirm.</source>
   <translation>请重新核对后再确认。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/revisions.py" />
   <source>{}: the centre has restarted since, or it is too long ago to tell. {}</source>
   <extracomment>CHANGED; _LOOK</extracomment>
   <translation>{0:tr}：调度中心此后已重启，或时间太久无法判断。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/revisions.py" />
   <source>; and {} more</source>
   <extracomment>len(news) - _TOLD</extracomment>
   <translation>另有 {0:figure} 条</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>Taxi {} had already picked up request {}, and keeps it.</source>
   <translation>车辆 {0} 此前已接到订单 {1} 的乘客，订单仍归该车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>The tolls must be from 0 to 10,000, and the waiting at most a day.</source>
   <translation>路桥费须在 0 到 10,000 之间，等候时间不得超过一天。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>Request {} has no {} to come: it is {}.</source>
   <extracomment>key.request; key.action; job.state</extracomment>
   <translation>订单 {0} 没有待完成的{1:tr}：当前状态为{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>That cannot be its taxi's next stop: {}. Mark the stops before it first.</source>
   <extracomment>violation</extracomment>
   <translation>这不能是该车的下一站：{0:tr}。请先登记前面的站点。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>Taxi {} has no stop to serve.</source>
   <extracomment>cab.id</extracomment>
   <translation>车辆 {0} 没有待完成的站点。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/rides.py" />
   <source>No taxi is on its way to request {}: it is {}.</source>
   <extracomment>request; job.state</extracomment>
   <translation>没有车辆正前往接订单 {0}：当前状态为{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>That place is off the map.</source>
   <translation>该地点在地图范围外。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>A fleet has at most {} taxis.</source>
   <extracomment>MOST_TAXIS</extracomment>
   <translation>车队最多 {0} 辆车。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Taxi {} is listed twice.</source>
   <translation>车辆 {0} 重复列出。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Device {} would be in two taxis.</source>
   <translation>终端 {0} 不能同时装在两辆车上。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>A taxi needs an id, and no id, driver or device has over {} characters.</source>
   <extracomment>LONGEST_NAME</extracomment>
   <translation>车辆须有车号，且车号、司机和终端号均不得超过 {0} 个字符。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Taxi {} needs from 1 to {} seats, and a trunk of 0 or more.</source>
   <extracomment>taxi.id; MOST_SEATS</extracomment>
   <translation>车辆 {0} 的座位数须为 1 到 {1}，后备厢容量不得小于 0。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Taxi {} still has stops to make. Take it off duty, and retire it after them.</source>
   <extracomment>cab.id</extracomment>
   <translation>车辆 {0} 还有接送任务。请先设为下班，完成任务后再停运。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Taxi {} has riders aboard, whose fares are its driver's. Change the driver after them.</source>
   <extracomment>cab.id</extracomment>
   <translation>车辆 {0} 上还有乘客，车费属于当前司机。请在乘客下车后再换司机。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/roster.py" />
   <source>Taxi {} could then not make its stops: {}.</source>
   <extracomment>cab.id; faults[0]</extracomment>
   <translation>这样车辆 {0} 将无法完成接送任务：{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/runner.py" />
   <source>The centre could not be shown</source>
   <translation>无法显示调度中心的状态</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/runner.py" />
   <source>The centre stopped before this could be stored.</source>
   <translation>尚未保存，调度中心就已停止。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/runner.py" />
   <source>Nothing can be changed until it can be stored. {}.</source>
   <extracomment>self._fault</extracomment>
   <translation>恢复保存之前不能做任何更改。{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/runner.py" />
   <source>The centre's turn has failed</source>
   <translation>调度中心本轮处理失败</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/runner.py" />
   <source>{} could not be stored</source>
   <extracomment>type(letter.content).__name__</extracomment>
   <translation>{0} 未能保存</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/scenario.py" />
   <source>{}: no trip starts in the period asked for; its trips run from {}</source>
   <extracomment>trips.source; span</extracomment>
   <translation>{0}：所选时段内没有行程；其行程的时间范围为 {1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/scenario.py" />
   <source>the first</source>
   <translation>第一条</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/scenario.py" />
   <source>{}: no trip starts in {}: {}</source>
   <extracomment>trips.source; city.name; example</extracomment>
   <translation>{0}：没有行程从 {1} 出发：{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/scenario.py" />
   <source>taxi {}</source>
   <extracomment>taxi.id</extracomment>
   <translation>车辆 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/service.py" />
   <source>Compiling the dispatcher, which only the first start has to do</source>
   <translation>正在编译调度程序，仅首次启动时需要</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/service.py" />
   <source>Opening the centre's records</source>
   <translation>正在打开调度中心的记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/service.py" />
   <source>This computer's clock is {} behind the centre's, which stands still until then. Set it right.</source>
   <translation>本机时钟比调度中心慢 {0}，在追上之前调度中心的时钟将停走。请校准时钟。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Dispatch</source>
   <translation>调度</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Whether the dispatcher gives requests to taxis, only suggests a taxi for each, or leaves all to operators.</source>
   <translation>由系统自动派单、只为每单推荐车辆，还是全部交给调度员。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Batch</source>
   <translation>派单周期</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Between runs of the dispatcher.</source>
   <translation>两次自动派单之间的间隔。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Dwell</source>
   <translation>停靠时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Spent at each stop before driving on. A change holds from the next start.</source>
   <translation>每站停留的时间。修改后下次启动时生效。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Freeze</source>
   <translation>改派截止</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>A request stays with its taxi once its pickup is this near.</source>
   <translation>距上车不足此时间的订单不再改派。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Effort</source>
   <translation>优化强度</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Of re-optimisation in a batch, for each waiting request. 0 turns it off.</source>
   <translation>每个派单周期内，对每个候车订单重新优化的轮数。0 为关闭。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Reposition</source>
   <translation>空车调配</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Whether idle taxis are sent toward demand.</source>
   <translation>是否引导空车驶往需求区。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Promises</source>
   <translation>承诺</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Longest wait</source>
   <translation>最长等候</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>What a caller is promised, if a taxi can come that soon.</source>
   <translation>车辆来得及时，向乘客承诺的等候时间。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Longest delay</source>
   <translation>最长延迟</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>How much later than a direct trip a carpool may arrive, the wait included.</source>
   <translation>拼车最多可比直达晚到多久，含等候时间。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>No-show after</source>
   <translation>爽约时限</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>How long a taxi waits once the no-show timer runs.</source>
   <translation>开始爽约计时后，车辆等候多久。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Sharing</source>
   <translation>分摊方式</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>The passengers' part of a benefit goes by fare or by drop-off order; or each gets a fixed discount.</source>
   <translation>乘客所得的拼车收益按车费或下车顺序分配，也可一律给予固定折扣。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Shared part costs</source>
   <translation>合乘路段计费比例</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>With a fixed discount, what a party pays for the part of its ride that is shared.</source>
   <translation>采用固定折扣时，合乘路段按此比例计费。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Fixed ρ</source>
   <translation>固定 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>The passengers' share of a benefit, from 0 to 1. If not set, it is counted.</source>
   <translation>乘客分得拼车收益的比例，0 到 1。不设置则自动统计。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Areas with their own ρ</source>
   <translation>单独固定 ρ 的区域</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Each has lat, lon and rho, and holds for the square around it.</source>
   <translation>每项含纬度、经度和 ρ，适用于该点所在的方格。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Company</source>
   <translation>公司名称</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>The heading of receipts and statements.</source>
   <translation>收据和对账单的抬头。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Passengers</source>
   <translation>乘客</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>The centre's phone</source>
   <translation>调度中心电话</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>What the call button of the passengers' page dials.</source>
   <translation>乘客叫车页面上致电按钮拨打的号码。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Address of the page</source>
   <translation>叫车页面地址</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>As passengers reach it, for its QR code. If empty, it is where the centre listens.</source>
   <translation>乘客访问用的地址，用于生成二维码。留空则用调度中心的监听地址。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Store</source>
   <translation>数据存储</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Keep tracks</source>
   <translation>轨迹保留期</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Older positions of taxis are deleted.</source>
   <translation>更早的车辆位置将被删除。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Keep callers' details</source>
   <translation>乘客信息保留期</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>So long after a request has ended, its phone number, name, note and addresses are deleted.</source>
   <translation>订单结束这么久之后，删除其电话、姓名、备注和地址。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>Daily backups</source>
   <translation>每日备份</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>A real centre backs itself up once a day. 0 turns that off.</source>
   <translation>正式调度中心每天自动备份一次。0 为关闭。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/settings.py" />
   <source>it cannot be true or false</source>
   <translation>不能是 true 或 false</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/simulation.py" />
   <source>Bringing the fleet up to the starting time</source>
   <translation>正在将车队推进到起始时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/snapshots.py" />
   <source>The selection could not be shown</source>
   <translation>无法显示所选内容</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/state.py" />
   <source>No road is near {}, {}, so its fixed ρ is not used.</source>
   <translation>{0}, {1} 附近没有道路，其固定 ρ 不会生效。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/state.py" />
   <source>Tell taxi {} that the trip of request {} has changed.</source>
   <translation>请通知车辆 {0}：订单 {1} 的行程已更改。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/state.py" />
   <source>Tell taxi {} that it is no longer to pick up request {}.</source>
   <translation>请通知车辆 {0}：不必再去接订单 {1}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/state.py" />
   <source>Request {} will be {} late, in taxi {}.</source>
   <translation>订单 {0} 将晚点 {1}，车辆 {2}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/backups.py" />
   <source>{}: give a file for the backup, outside the data folder or in its {}</source>
   <extracomment>to; BACKUPS</extracomment>
   <translation>{0}：请将备份文件放在数据文件夹之外，或放在其 {1} 中</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/backups.py" />
   <source>{}: there is already a file of this name, and it is not a backup</source>
   <extracomment>to</extracomment>
   <translation>{0}：已有同名文件，且不是备份</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/backups.py" />
   <source>{}: there is no such backup</source>
   <extracomment>backup or folder / BACKUPS</extracomment>
   <translation>{0}：没有该备份</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>some of its text is garbled</source>
   <translation>部分文字已损坏</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>its rows do not fit together: {}</source>
   <extracomment>error</extracomment>
   <translation>数据前后不一致：{0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: the disk is full. Free some space; all that was stored before is safe</source>
   <extracomment>path</extracomment>
   <translation>{0}：磁盘已满，请清理空间；此前保存的数据完好</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: cannot be written or read ({}). Is the disk full, read-only or failing?</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：无法读写（{1:tr}）。磁盘是否已满、只读或损坏？</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>`coride centre restore` puts a backup in its place</source>
   <translation>可用 `coride centre restore` 从备份恢复</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: the database is damaged ({}), and is left as it is. {}</source>
   <extracomment>path; cause; remedy</extracomment>
   <translation>{0}：数据库已损坏（{1:tr}），未作改动。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>it is empty, or another program's</source>
   <translation>文件为空，或属于其他程序</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: schema {} is from a newer coRide; this one reads up to {}</source>
   <extracomment>path; version; newest</extracomment>
   <translation>{0}：数据结构版本 {1} 来自更新的 coRide；本版本最高支持 {2}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: schema {} is from an older coRide. Start the centre once, to upgrade it</source>
   <extracomment>path; version</extracomment>
   <translation>{0}：数据结构版本 {1} 来自较旧的 coRide。启动一次调度中心即可升级</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>Put it back, or let `coride centre restore` put a backup in its place</source>
   <translation>请放回原处，或用 `coride centre restore` 从备份恢复</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/database.py" />
   <source>{}: the database is missing, but {} is there. {}</source>
   <extracomment>path; remains[0]; remedy</extracomment>
   <translation>{0}：数据库丢失，但 {1} 仍在。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>{}: it is a file, not a folder</source>
   <extracomment>folder</extracomment>
   <translation>{0}：这是文件，不是文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>{}: another centre is running on this folder. Close it, or give another --data</source>
   <extracomment>folder</extracomment>
   <translation>{0}：另一个调度中心正在使用此文件夹。请将其关闭，或另指定 --data</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>a real centre</source>
   <translation>正式调度中心</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>a simulation</source>
   <translation>模拟运行</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>{}: it holds {}, and the two never mix. Give {} a --data folder of its own</source>
   <extracomment>folder; holds; wanted</extracomment>
   <translation>{0}：其中是{1:tr}的数据，两者不能混用。请为{2:tr}单独指定 --data 文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/folder.py" />
   <source>{}: not a centre's data folder (it has no {})</source>
   <extracomment>folder; DATABASE</extracomment>
   <translation>{0}：不是调度中心的数据文件夹（缺少 {1}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/recorder.py" />
   <source>The changed settings hold only until the centre stops. {}.</source>
   <translation>修改后的设置只在调度中心停止前有效。{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/recorder.py" />
   <source>{} = excluded.{}</source>
   <extracomment>name; name</extracomment>
   <translation>{} = excluded.{}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/recovery.py" />
   <source>{}: {}; is this its city?</source>
   <extracomment>store.folder; off_the_map</extracomment>
   <translation>{0}：{1:tr}；城市是否选错？</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/rows.py" />
   <source>request {}</source>
   <extracomment>name</extracomment>
   <translation>订单 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/settings_file.py" />
   <source>is not set</source>
   <translation>未设置</translation>
  </message>
  <message>
   <location filename="../../app/coride/centre/store/settings_file.py" />
   <source>{}: not valid TOML: {}</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：不是有效的 TOML：{1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>Carpool discount</source>
   <translation>拼车优惠</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>Held to the fare that you approved</source>
   <translation>按确认价封顶</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>Regular fare, for the direct trip</source>
   <translation>直达车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>You shared {} of your ride, and pay {} for that part.</source>
   <extracomment>shared; rate</extracomment>
   <translation>您的行程有 {0} 为合乘，该部分按 {1} 计费。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>{} × {} × {} = {} off.</source>
   <extracomment>money(paid.regular); shared; 1 - rate; money(paid.discount)</extracomment>
   <translation>优惠 {0} × {1} × {2} = {3}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>The {} parties of this carpool would pay {} alone, and its whole distance costs {}.</source>
   <extracomment>paid.parties; alone; whole</extracomment>
   <translation>本次拼车的 {0} 组乘客单独乘车共需 {1}，全程按里程计为 {2}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>So there is no benefit to share, and you pay the regular fare.</source>
   <translation>因此没有可分享的节省，您按普通车费支付。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>The passengers get ρ = {} of that benefit of {}, and the driver the rest.</source>
   <extracomment>float(paid.rho); money(benefit)</extracomment>
   <translation>节省的 {1} 中，乘客分得 ρ = {0}，其余归司机。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>Your part: {} × {} ÷ {} = {}.</source>
   <extracomment>passengers; money(paid.regular); alone; money(paid.discount)</extracomment>
   <translation>您的份额：{0} × {1} ÷ {2} = {3}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/arithmetic.py" />
   <source>Your part of {}, by your place in the drop-off order: {}.</source>
   <extracomment>passengers; money(paid.discount)</extracomment>
   <translation>按下车顺序，您在 {0} 中的份额为 {1}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/meter.py" />
   <source>Waiting</source>
   <translation>等候费</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/meter.py" />
   <source>Large bags</source>
   <translation>大件行李</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/split.py" />
   <source>ρ must be between 0 and 1, not {}</source>
   <extracomment>float(rho)</extracomment>
   <translation>ρ 须在 0 到 1 之间，不能是 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/split.py" />
   <source>a fixed discount does not depend on ρ: use discount_fare</source>
   <translation>固定折扣与 ρ 无关：请使用 discount_fare</translation>
  </message>
  <message>
   <location filename="../../app/coride/fares/tariff.py" />
   <source>there is no tariff {}; give a TOML file, or one of {}</source>
   <extracomment>str(name); ', '.join(bundled)</extracomment>
   <translation>没有运价 {0}；请指定 TOML 文件，或从以下各项中选择：{1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/clock.py" />
   <source>{} is not a time of day such as 08:00</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是有效的时刻，应形如 08:00</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/clock.py" />
   <source>{} is not a time zone; give a name such as America/New_York</source>
   <extracomment>name</extracomment>
   <translation>{0} 不是时区；请填写形如 Asia/Shanghai 的名称</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/files.py" />
   <source>{}: cannot be written: {}</source>
   <extracomment>path; error.strerror</extracomment>
   <translation>{0}：无法写入：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/geo.py" />
   <source>{} is not a position such as 40.7506,-73.9935</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是有效的坐标，应形如 22.5431,114.0579</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/geo.py" />
   <source>{} is not on Earth; the latitude comes first, and is at most 90</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是地球上的位置；纬度在前，且不超过 90</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/money.py" />
   <source>{} is not an amount of money such as 17 or 13.20</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是有效的金额，应形如 17 或 13.20</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>on board</source>
   <translation>已上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>off the map</source>
   <translation>在地图范围外</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>starts and ends at one place</source>
   <translation>起点与终点相同</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>party too large for any taxi</source>
   <translation>人数超过所有车辆的座位数</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>too much luggage for any taxi</source>
   <translation>行李超过所有车辆的容量</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>no taxi is equipped for it</source>
   <translation>没有配备相应设施的车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>too far for its deadline</source>
   <translation>路程太远，无法按时到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>no taxi could come in time</source>
   <translation>没有车辆能及时到达</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/request.py" />
   <source>no operator gave it a taxi in time</source>
   <translation>调度员未及时派车</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/taxi.py" />
   <source>on duty</source>
   <translation>当班</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/taxi.py" />
   <source>off duty</source>
   <translation>下班</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/unexpected.py" />
   <source>{} ({} times so far)</source>
   <extracomment>record.msg; times</extracomment>
   <translation>{}（至今 {} 次）</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/validation.py" />
   <source>is not a known key</source>
   <translation>不是已知的键</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/validation.py" />
   <source>is missing</source>
   <translation>缺失</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/validation.py" />
   <source>is wrong: it should have keys and values</source>
   <translation>有误：应由键和值组成</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/validation.py" />
   <source>is wrong: {}</source>
   <extracomment>fault['msg'].removeprefix('Value error, ')</extracomment>
   <translation>有误：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/model/validation.py" />
   <source>the content</source>
   <translation>内容</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/exact/planner.py" />
   <source>There are too many valid carpools to list, so this is the search's plan.</source>
   <translation>可行的拼车太多，无法全部列出，因此这是搜索算法的方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/exact/planner.py" />
   <source>Listing the valid carpools</source>
   <translation>正在列出可行的拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/exact/planner.py" />
   <source>Choosing among {} carpools</source>
   <extracomment>len(stops)</extracomment>
   <translation>正在从 {0} 趟拼车中选择</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/following.py" />
   <source>The solver gave a plan that breaks a rule, so this is the best valid one before it.</source>
   <translation>求解器给出的方案违反规则，因此这是此前最优的可行方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/following.py" />
   <source>The solver ended without a proof.</source>
   <translation>求解器结束时未能证明最优。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/packing.py" />
   <source>a plan takes at most {} different places, not {}; plan a shorter period</source>
   <extracomment>MAX_PLACES; len(used)</extracomment>
   <translation>一个方案最多包含 {0} 个不同地点，现有 {1} 个；请缩短规划时段</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/forest.py" />
   <source>It rides alone</source>
   <translation>将单独乘车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/forest.py" />
   <source>They ride alone</source>
   <translation>将单独乘车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/forest.py" />
   <source>It was cut short with {} requests still to place. {}.</source>
   <extracomment>left; alone</extracomment>
   <translation>计算提前结束，还有 {0} 个订单未安排，{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/forest.py" />
   <source>It was cut short with {} request still to place. {}.</source>
   <extracomment>left; alone</extracomment>
   <translation>计算提前结束，还有 {0} 个订单未安排，{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/ilp.py" />
   <source>The arc model takes at most {} stops to order, so this is the tree's plan.</source>
   <extracomment>MOST_VERTICES</extracomment>
   <translation>弧模型最多处理 {0} 个站点，因此这是生成树算法的方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/ilp.py" />
   <source>Solving the arc model</source>
   <translation>正在求解弧模型</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/ilp.py" />
   <source>The arc model found nothing better in its time, so this is the tree's plan.</source>
   <translation>弧模型在时限内没有找到更好的结果，因此这是生成树算法的方案。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/online.py" />
   <source>Adding requests</source>
   <translation>正在加入订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/paper/tree.py" />
   <source>Growing the tree</source>
   <translation>正在构造生成树</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/planners.py" />
   <source>Compiling the planner, which only the first run has to do</source>
   <translation>正在编译规划程序，仅首次运行时需要</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/planners.py" />
   <source>It was cut short before it had pooled any request.</source>
   <translation>尚未拼成任何订单，计算就已结束。</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{} is not a number</source>
   <extracomment>json.dumps(value)[:40]</extracomment>
   <translation>{0} 不是数字</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: not valid JSON at line {}, column {}: {}</source>
   <extracomment>path; error.lineno; error.colno; error.msg</extracomment>
   <translation>{0}：第 {1} 行第 {2} 列不是有效的 JSON：{3}</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: not a problem: it is nested too deeply, or has a number of thousands of digits</source>
   <extracomment>path</extracomment>
   <translation>{0}：不是问题文件：嵌套过深，或含有数千位的数字</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: {} is given twice</source>
   <extracomment>path; Counter((key for key, _ in pairs)).most_common(1)[0][0]</extracomment>
   <translation>{0}：{1} 重复出现</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>the problem</source>
   <translation>问题</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: a problem is a JSON object with capacity, requests, distance and duration</source>
   <extracomment>source</extracomment>
   <translation>{0}：问题文件应是含 capacity、requests、distance 和 duration 的 JSON 对象</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{} has {} rows, but distance has {}</source>
   <extracomment>key; len(rows); size</extracomment>
   <translation>{0} 有 {1:figure} 行，而 distance 有 {2} 行</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{} has {} row, but distance has {}</source>
   <extracomment>key; len(rows); size</extracomment>
   <translation>{0} 有 {1:figure} 行，而 distance 有 {2} 行</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}[{}] is not a row of {} numbers: the matrix must be square</source>
   <extracomment>key; start; size</extracomment>
   <translation>{0}[{1}] 不是由 {2} 个数组成的一行：矩阵须为方阵</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}[{}][{}] is {}, not a whole number from 0 to {}</source>
   <extracomment>key; start; end; json.dumps(value)[:40]; MAX_LEG</extracomment>
   <translation>{0}[{1}][{2}] 为 {3}，不是 0 到 {4} 之间的整数</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: {} requests have the id {}</source>
   <extracomment>source; count; name</extracomment>
   <translation>{0}：有 {1} 个订单的编号都是 {2}</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{} places</source>
   <extracomment>places</extracomment>
   <translation>{0:figure} 个地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{} place</source>
   <extracomment>places</extracomment>
   <translation>{0:figure} 个地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>requests.{}.{} (request {})</source>
   <extracomment>number; key; request.id</extracomment>
   <translation>requests.{0}.{1}（订单 {2}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/problem_file.py" />
   <source>{}: {} is {}, but the matrices have only {}, counted from 0</source>
   <extracomment>source; where; place; size</extracomment>
   <translation>{0}：{1:tr} 为 {2}，但矩阵只有 {3:tr}（从 0 起编号）</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/refusals.py" />
   <source>party of {}, but taxis seat {}; it could go in {} taxis</source>
   <extracomment>request.party; limits.capacity; taxis</extracomment>
   <translation>同行 {0} 人，而每车只有 {1} 座；可分乘 {2} 辆车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/refusals.py" />
   <source>luggage of {}, but trunks hold {}</source>
   <extracomment>request.luggage; limits.trunk</extracomment>
   <translation>行李 {0} 件，而后备厢只能放 {1} 件</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/refusals.py" />
   <source>to be picked up before it is ready</source>
   <translation>最晚上车时间早于用车时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/refusals.py" />
   <source>{}: even alone it would arrive {} late</source>
   <extracomment>reason; format_duration(late)</extracomment>
   <translation>{0:tr}：即使单独乘车也会晚到 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/search/planner.py" />
   <source>Searching</source>
   <translation>正在搜索</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/ahead/search/planner.py" />
   <source>Finding partners</source>
   <translation>正在寻找合乘对象</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/live/dispatcher.py" />
   <source>Inserting requests</source>
   <translation>正在插入订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>is dropped off before it is picked up</source>
   <translation>尚未上车就被安排下车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>is picked up twice</source>
   <translation>被安排上车两次</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>is never dropped off</source>
   <translation>没有安排下车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>has no seat for {} of its party</source>
   <translation>有 {0} 人没有座位</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>has no room for {} of its bags</source>
   <translation>有 {0} 件行李放不下</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>alights after others have boarded at the same stop</source>
   <translation>在同一站晚于他人上车才下车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>is picked up {} s late</source>
   <translation>上车晚 {0} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>arrives {} s late</source>
   <translation>到达晚 {0} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>boards after someone has alighted</source>
   <translation>在有人下车之后才上车</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>did not agree to share</source>
   <translation>未同意合乘</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>needs equipment that the taxi lacks</source>
   <translation>需要该车没有的设施</translation>
  </message>
  <message>
   <location filename="../../app/coride/planning/rules.py" />
   <source>request {} {}</source>
   <extracomment>self.request; self.rule.format(self.amount)</extracomment>
   <translation>订单 {0} {1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/all_pairs.py" />
   <source>Working out travel times</source>
   <translation>正在计算行程时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city.py" />
   <source>Off the map</source>
   <translation>地图范围外</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_arrays.py" />
   <source>a link is not between two junctions, or takes no time</source>
   <translation>有路段没有连接两个路口，或通行时间为零</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>{}: already holds something that is not a city; choose a new or empty folder</source>
   <extracomment>folder</extracomment>
   <translation>{0}：其中已有不属于城市的内容；请选择新文件夹或空文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>{}: timezone {}</source>
   <extracomment>folder / _SETTINGS; error</extracomment>
   <translation>{0}：时区 {1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>import the city again</source>
   <translation>请重新导入城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>{}: not a city (it has no {}); make one with `coride city import`</source>
   <extracomment>folder; _SETTINGS</extracomment>
   <translation>{0}：不是城市（缺少 {1}）；请用 `coride city import` 创建</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>{}: format {} is from a newer coRide; this one reads up to {}</source>
   <extracomment>path; version; FORMAT</extracomment>
   <translation>{0}：格式版本 {1} 来自更新的 coRide；本版本最高支持 {2}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>calibrate the city again</source>
   <translation>请重新校准城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/city_folder.py" />
   <source>{}: the file is damaged; {}</source>
   <extracomment>path; remedy</extracomment>
   <translation>{0}：文件已损坏；{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/csv_folder.py" />
   <source>{}: there are no rows under its header</source>
   <extracomment>table.path</extracomment>
   <translation>{0}：表头之下没有数据</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/csv_folder.py" />
   <source>{}: it has no {}.csv</source>
   <extracomment>folder; stem</extracomment>
   <translation>{0}：其中没有 {1}.csv</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/csv_folder.py" />
   <source>is not an id in nodes.csv</source>
   <translation>不是 nodes.csv 中的编号</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/csv_folder.py" />
   <source>is not a number from 0 to {}</source>
   <extracomment>most</extracomment>
   <translation>不是 0 到 {0} 之间的数</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/found.py" />
   <source>© OpenStreetMap contributors</source>
   <translation>© OpenStreetMap 贡献者</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/found.py" />
   <source>{} is not four numbers, as in 7.40,43.72,7.44,43.76</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是四个数，应形如 7.40,43.72,7.44,43.76</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/found.py" />
   <source>{} is not WEST,SOUTH,EAST,NORTH in degrees; each longitude comes before its latitude</source>
   <extracomment>text</extracomment>
   <translation>{0} 不是按度数填写的 西,南,东,北；经度应在纬度之前</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/graphml.py" />
   <source>{}: not readable GraphML: {}</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：无法读取的 GraphML：{1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/graphml.py" />
   <source>edges: {}</source>
   <extracomment>road</extracomment>
   <translation>条路段：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/graphml.py" />
   <source>{}: node {} has no x and y in degrees; save the graph from OSMnx without projecting it</source>
   <extracomment>path; node</extracomment>
   <translation>{0}：节点 {1} 没有以度为单位的 x 和 y；请从 OSMnx 保存未经投影的路网</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>Reading {}: {} roads</source>
   <extracomment>path.name; len(reader.ways)</extracomment>
   <translation>正在读取 {0}：{1} 条道路</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>{}: more than {} roads; cut a city out of it with --bbox</source>
   <extracomment>path; MAX_JUNCTIONS</extracomment>
   <translation>{0}：道路超过 {1} 条；请限定范围（--bbox），截取一个城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>{}: not a readable OpenStreetMap file: {}</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：无法读取的 OpenStreetMap 文件：{1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>Joining the roads</source>
   <translation>正在连接道路</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>turn restrictions: not between two roads that are kept</source>
   <translation>条转向限制：不在两条保留的道路之间</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>ways: {}</source>
   <extracomment>road</extracomment>
   <translation>条道路：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/osm.py" />
   <source>turn restrictions: not through one junction</source>
   <translation>条转向限制：不经过单个路口</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>{}: more than {} junctions; cut a city out of it with --bbox</source>
   <extracomment>source; MAX_JUNCTIONS</extracomment>
   <translation>{0}：路口超过 {1} 个；请限定范围（--bbox），截取一个城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>within --bbox, which is WEST,SOUTH,EAST,NORTH</source>
   <translation>（在所选范围内；范围应为 西,南,东,北）</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>{}: it has no roads for cars{}</source>
   <extracomment>source; where</extracomment>
   <translation>{0}：其中没有机动车道路{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>; a two-way street needs two rows</source>
   <translation>双向道路须写成两行</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>{}: no two junctions can be driven between both ways{}</source>
   <extracomment>source; hint</extracomment>
   <translation>{0}：没有任何两个路口可以双向通达{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>{}: not OpenStreetMap (.osm.pbf, .osm) or GraphML, nor a folder with nodes.csv and edges.csv</source>
   <extracomment>source</extracomment>
   <translation>{0}：既不是 OpenStreetMap（.osm.pbf、.osm）或 GraphML 文件，也不是含 nodes.csv 和 edges.csv 的文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/source.py" />
   <source>{}: cannot be read: {}</source>
   <extracomment>source; getattr(error, 'strerror', None) or error</extracomment>
   <translation>{0}：无法读取：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/tags.py" />
   <source>not for cars</source>
   <translation>非机动车道路</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/tags.py" />
   <source>driveways and car parks</source>
   <translation>内部道路和停车场</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/tags.py" />
   <source>closed to taxis</source>
   <translation>禁止出租车通行</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/importing/tags.py" />
   <source>one-way by the time of day</source>
   <translation>分时段单行</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/labelling.py" />
   <source>Indexing the fastest paths</source>
   <translation>正在为最快路径建立索引</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/legs.py" />
   <source>the travel table is not of this network</source>
   <translation>行程时间表不属于此路网</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/saved_places.py" />
   <source>is empty</source>
   <translation>为空</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/saved_places.py" />
   <source>a place needs a name of 1 to {} characters</source>
   <extracomment>LONGEST_QUERY</extracomment>
   <translation>地点名称须为 1 到 {0} 个字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/snapping.py" />
   <source>the position</source>
   <translation>该位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/snapping.py" />
   <source>; latitude and longitude seem to be swapped</source>
   <translation>经纬度似乎写反了</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/snapping.py" />
   <source>{} ({}) is off the map, {} km from its streets{}</source>
   <extracomment>what; position; metres / 1000; hint</extracomment>
   <translation>{0:tr}（{1}）在地图范围外，距道路 {2} 公里{3:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/straight_line.py" />
   <source>straight lines × {} at {} km/h</source>
   <extracomment>self.detour_factor; self.kmh</extracomment>
   <translation>直线距离 × {0}，时速 {1} 公里</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/synthesis.py" />
   <source>the synthesised requests</source>
   <translation>合成订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/fleet_size.py" />
   <source>the study</source>
   <translation>评估</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} km</source>
   <extracomment>mean</extracomment>
   <translation>{0:figure} 公里</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>is the mean delivery. Pooling them needs their positions.</source>
   <translation>为平均每单里程。评估拼车须有上下车位置。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>of the mileage would be saved by pooling door to door: any trips that fit together, with no walk.</source>
   <translation>的里程可通过门到门拼车节省：任何顺路的行程都可合乘，无须步行。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>off the fares when pooled at origins. A rider goes {} farther, on average.</source>
   <extracomment>_percent(tally.added_mileage)</extracomment>
   <translation>的车费可通过同起点拼车节省。乘客平均多走 {0}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>more for a driver on each run, against the first rider's regular fare. There are fewer runs to go round.</source>
   <translation>为司机每趟的增收（相对首位乘客的普通车费），但总趟数会减少。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>of the mileage with riders would be saved by pooling at origins: the trips that start in one {} m square within {} min.</source>
   <extracomment>settings.cell; settings.window / 60</extracomment>
   <translation>的载客里程可通过同起点拼车节省：即 {1} 分钟内从同一 {0} 米方格出发的行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>It is from a sample, good to ± {} points.</source>
   <extracomment>100 * tally.margin</extracomment>
   <translation>此为抽样估计，误差 ± {0} 个百分点。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>The paper's planner saves {}.</source>
   <extracomment>_percent(study.pooled(Solver.TREE).saved)</extracomment>
   <translation>论文中的算法可节省 {0}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} requests</source>
   <extracomment>sizes['without'].requests</extracomment>
   <translation>{0:figure} 个订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} request</source>
   <extracomment>sizes['without'].requests</extracomment>
   <translation>{0:figure} 个订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{}% of the busiest hour's {}</source>
   <extracomment>100 * study.settings.served; requests</extracomment>
   <translation>高峰小时 {1:tr}的 {0}%</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>Without it, it takes {}.</source>
   <extracomment>alone</extracomment>
   <translation>不拼车则需 {0} 辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>Without it, a taxi for each request is too few.</source>
   <translation>不拼车时，即使每单一辆车也不够。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} taxis</source>
   <extracomment>shared</extracomment>
   <translation>{0:figure} 辆车</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} taxi</source>
   <extracomment>shared</extracomment>
   <translation>{0:figure} 辆车</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>would serve {} with sharing. {}</source>
   <extracomment>goal; without</extracomment>
   <translation>在拼车时可完成{0:tr}。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>with sharing</source>
   <translation>拼车</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>is what even {} taxis would serve with sharing, short of {}</source>
   <extracomment>taxis; goal</extracomment>
   <translation>是拼车时 {0} 辆车也只能达到的比例，低于{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>is what even {} taxi would serve with sharing, short of {}</source>
   <extracomment>taxis; goal</extracomment>
   <translation>是拼车时 {0} 辆车也只能达到的比例，低于{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>: some are too far from any taxi.</source>
   <translation>有些订单离所有车辆都太远。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>of fuel a day would be saved at origins, and {} kg of CO₂: {} km at {} litres of petrol for 100 km.</source>
   <extracomment>litres * _CO2_A_LITRE; km; study.settings.litres</extracomment>
   <translation>燃油可通过同起点拼车每天节省，并减排 CO₂ {0} 千克：少跑 {1} 公里，按百公里 {2} 升汽油计。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} litres</source>
   <extracomment>litres</extracomment>
   <translation>{0:figure} 升</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/answers.py" />
   <source>{} litre</source>
   <extracomment>litres</extracomment>
   <translation>{0:figure} 升</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Delivery records have no positions, so nothing was pooled. Add a trip table or GPS records.</source>
   <translation>营运记录不含位置，因此没有评估拼车。请添加行程表或 GPS 记录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Left out, as asked: {}.</source>
   <extracomment>', '.join(sorted(study.skipped))</extracomment>
   <translation>按要求略去：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Assumed: {}.</source>
   <extracomment>assumption</extracomment>
   <translation>假定：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} rows of {}.{}</source>
   <extracomment>file.rows; file.kind; _left_out('Skipped', file.skipped)</extracomment>
   <translation>{1:tr}，{0:figure} 行。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} row of {}.{}</source>
   <extracomment>file.rows; file.kind; _left_out('Skipped', file.skipped)</extracomment>
   <translation>{1:tr}，{0:figure} 行。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Skipped</source>
   <translation>已跳过</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Kept: {} of {} taxis.</source>
   <extracomment>intake.taxis_tracked - intake.taxis_dropped; intake.taxis_tracked</extracomment>
   <translation>保留 {0} 辆车，共 {1} 辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Kept: {} of {} taxi.</source>
   <extracomment>intake.taxis_tracked - intake.taxis_dropped; intake.taxis_tracked</extracomment>
   <translation>保留 {0} 辆车，共 {1} 辆。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Cleaning</source>
   <translation>数据清洗</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Dropped</source>
   <translation>已剔除</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Other days</source>
   <translation>其他日期</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Not studied: {} trips.</source>
   <extracomment>others</extracomment>
   <translation>未评估：{0} 条行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Not studied: {} trip.</source>
   <extracomment>others</extracomment>
   <translation>未评估：{0} 条行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Recorded fares</source>
   <translation>记录的车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} on average.</source>
   <extracomment>intake.fares[0] / intake.fares[1]</extracomment>
   <translation>平均 {0:figure}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Trips</source>
   <translation>行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} were studied, of {} km on average. Off the map, or from one place to the same: {}.</source>
   <extracomment>census.placed; census.metres / census.placed / 1000; census.read - census.placed</extracomment>
   <translation>共评估 {0} 条，平均 {1} 公里。在地图范围外或起点与终点相同的有 {2} 条。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} was studied, of {} km on average. Off the map, or from one place to the same: {}.</source>
   <extracomment>census.placed; census.metres / census.placed / 1000; census.read - census.placed</extracomment>
   <translation>共评估 {0} 条，平均 {1} 公里。在地图范围外或起点与终点相同的有 {2} 条。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>, weighted to stand for all</source>
   <translation>并经加权代表全部</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Origins</source>
   <translation>起点</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Planned: {} of {}{}.</source>
   <extracomment>census.sampled; census.origins; weighted</extracomment>
   <translation>共 {1:figure} 个，已规划 {0} 个{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Tariff</source>
   <translation>运价</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} with {}</source>
   <extracomment>count; why</extracomment>
   <translation>{0:figure} 条（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Every party is taken to agree to share, and its trip to be known ahead. Savings leave out empty driving.</source>
   <translation>假定所有乘客都同意合乘，且行程均已提前获知。节省量不含空驶。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} of the trips ride alone and save nothing: their party is too large, or by the map's travel times they would be late even alone.</source>
   <extracomment>tally.unplanned / tally.riders</extracomment>
   <translation>{0} 的行程单独乘车，没有节省：或因人数太多，或按地图的行程时间即使单独乘车也会晚到。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>An origin has only {} trips on average, so few can share. If these are a part of a fleet's trips, the whole fleet would save more.</source>
   <extracomment>riders</extracomment>
   <translation>每个起点平均只有 {0} 条行程，因此能合乘的很少。如果这只是车队的部分行程，整个车队的节省会更多。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>The sample of origins is small, so each hour's figure is rough. For more, raise --origins.</source>
   <translation>起点样本较少，各时段的数字较粗略。可调大 --origins 以增加样本。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>There is no weekday, so the two are not compared.</source>
   <translation>数据中没有工作日，因此不比较工作日与周末。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>There is no weekend day, so the two are not compared.</source>
   <translation>数据中没有周末，因此不比较工作日与周末。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Too few trips leave the hub to show how the planners' running times grow.</source>
   <translation>从枢纽出发的行程太少，无法显示各算法计算时间的增长。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>There is no road map. Trips are {}, so shared routes and off-road fixes cannot be told.</source>
   <extracomment>line</extracomment>
   <translation>没有路网地图。行程按{0:tr}估算，因此无法判断共同路段和偏离道路的定位。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} trips have no believable end, so the map's travel time stands in.</source>
   <extracomment>untimed</extracomment>
   <translation>{0} 条行程没有可信的结束时间，以地图的行程时间代替。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>{} trip has no believable end, so the map's travel time stands in.</source>
   <extracomment>untimed</extracomment>
   <translation>{0} 条行程没有可信的结束时间，以地图的行程时间代替。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Set --road-speed to match</source>
   <translation>请相应设置 --road-speed</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Run coride city calibrate first</source>
   <translation>请先运行 coride city calibrate</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Real trips took {} times as long as the map says, which {} the savings. {}.</source>
   <extracomment>ratio; effect; remedy</extracomment>
   <translation>实际行程用时是地图估算的 {0} 倍，因此节省量被{1:tr}。{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Trips start in only {} of the 24 hours. A figure for a day, such as the fuel, counts no others.</source>
   <extracomment>hours</extracomment>
   <translation>24 小时中只有 {} 个小时有行程出发。燃油等按天计的数字不含其余时段。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>Without GPS records, the fleet's total distance is not known.</source>
   <translation>没有 GPS 记录，无法得知车队的总里程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>No taxi's trips can be followed from one to the next, so the time between deliveries is not known.</source>
   <translation>无法把同一辆车的行程前后衔接起来，因此不知道两单之间的间隔。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/caveats.py" />
   <source>The trips are those of the trip tables. The GPS records give only distance and occupancy.</source>
   <translation>行程取自行程表，GPS 记录只用于里程和载客率。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Live dispatch of {} requests from {}:00 on {}: a wait of at most {} min, and a delay of at most {} min.</source>
   <extracomment>size.requests; size.hour; study.census.days[0]; settings.max_wait / 60; settings.max_delay / 60</extracomment>
   <translation>对 {2} {1}:00 起的 {0} 个订单进行实时调度：最长等候 {3} 分钟，最长延迟 {4} 分钟。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Live dispatch of {} request from {}:00 on {}: a wait of at most {} min, and a delay of at most {} min.</source>
   <extracomment>size.requests; size.hour; study.census.days[0]; settings.max_wait / 60; settings.max_delay / 60</extracomment>
   <translation>对 {2} {1}:00 起的 {0} 个订单进行实时调度：最长等候 {3} 分钟，最长延迟 {4} 分钟。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Requests served in the busiest hour</source>
   <translation>高峰小时完成的订单</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Taxis</source>
   <translation>车辆数</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Served, %</source>
   <translation>成单率（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>in all</source>
   <translation>总计</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>with a rider</source>
   <translation>载客</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>As recorded</source>
   <translation>按记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Along each trip's direct route</source>
   <translation>按每条行程的直达路线</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>{}; a trip counts in the hour in which it starts.</source>
   <extracomment>source</extracomment>
   <translation>{0:tr}；行程计入其出发的那个小时。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Distance driven</source>
   <translation>行驶里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Distance driven with a rider</source>
   <translation>载客里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>km a day</source>
   <translation>公里/天</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>The mean delivery</source>
   <translation>平均每单里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>From a drop-off to the taxi's next pickup, if that is within an hour.</source>
   <translation>从下客到该车下一次上客，只计一小时以内的。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Time between deliveries</source>
   <translation>两单之间的间隔</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Mean, min</source>
   <translation>平均（分钟）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>The share of the time on shift with a rider aboard.</source>
   <translation>当班时间中载客时间的比例。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Each delivery's time against that to the next, if that is within an hour.</source>
   <translation>每单用时占其与下一单间隔的比例，只计一小时以内的。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Occupancy</source>
   <translation>载客率</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>{} consecutive trips from within {} m of {} ({}), and {} to there.</source>
   <extracomment>len(hubs.leaving.nearest); study.settings.cell; hubs.name; LatLon(*hubs.position); len(hubs.arriving.nearest)</extracomment>
   <translation>从 {2}（{3}）周围 {1} 米内出发的连续 {0} 条行程，以及前往该处的 {4} 条。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>How near another trip's far end is</source>
   <translation>与其他行程远端的最近距离</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>At most, km</source>
   <translation>不超过（公里）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>Trips, %</source>
   <translation>行程（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/fleet_charts.py" />
   <source>The longest route shared with another</source>
   <translation>与其他行程的最长共同路段</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Hour of the day</source>
   <translation>时段（时）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mileage saved, %</source>
   <translation>节省里程（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Seats, c</source>
   <translation>座位数 c</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Taxis an origin, n</source>
   <translation>每起点车辆数 n</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Tolerated detour t, min</source>
   <translation>可接受绕行时间 t（分钟）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mileage saved at origins, by hour</source>
   <translation>各时段同起点拼车节省的里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Many origins to many destinations, with no limit on taxis. Up to {} consecutive trips of each hour.</source>
   <extracomment>MOST_UNGROUPED</extracomment>
   <translation>多起点到多终点，车辆数不限。每小时最多取连续 {0} 条行程。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mileage saved door to door, by hour</source>
   <translation>各时段门到门拼车节省的里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>taxis at an origin</source>
   <translation>每起点车辆数</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>tolerated detour</source>
   <translation>可接受绕行时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mileage saved, by {}</source>
   <extracomment>title</extracomment>
   <translation>节省里程与{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Taxis needed beyond the limit</source>
   <translation>超出上限所需的车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Carpools beyond n, %</source>
   <translation>超出 n 的拼车（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>A rider's added mileage</source>
   <translation>乘客增加的里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mean, %</source>
   <translation>平均（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Fares saved, at ρ = ½</source>
   <translation>节省的车费（ρ = ½）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Saved, %</source>
   <translation>节省（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>The driver's gain, at ρ = ½</source>
   <translation>司机增收（ρ = ½）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>On the first rider's fare, %</source>
   <translation>相对首位乘客的车费（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Saving and gain, by the route's fare</source>
   <translation>节省、增收与全程车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>The paper's example: fares of 17 and 32, at ρ = ½.</source>
   <translation>论文中的示例：车费 17 和 32，ρ = ½。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>The route's regular fare τ</source>
   <translation>全程普通车费 τ</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>{} ran out of time at {}.</source>
   <extracomment>name; t.gave_up_at</extracomment>
   <translation>{0:tr}算法在 {1} 位乘客时超时。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Consecutive trips from the hub, with {} s each, beside other tasks.{}</source>
   <extracomment>running_time.LIMIT; ended</extracomment>
   <translation>取从枢纽出发的连续行程，每次限时 {0} 秒，与其他任务同时运行。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Running time</source>
   <translation>计算时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Riders</source>
   <translation>乘客数</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Milliseconds</source>
   <translation>毫秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Otherwise {}.</source>
   <extracomment>study.settings.point</extracomment>
   <translation>其他参数：{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Weekdays and weekends</source>
   <translation>工作日与周末</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Half of the requests are known a day ahead. Those known by midnight are planned together, and the others inserted one by one.</source>
   <translation>一半订单提前一天获知。午夜前获知的统一规划，其余逐单插入。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Mileage saved, by notice</source>
   <translation>节省里程与提前预约时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Notice of the other half, h</source>
   <translation>另一半订单的提前时间（小时）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>At most so much farther than alone, %</source>
   <translation>比单独乘车最多多走（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>How much farther riders go</source>
   <translation>乘客多走多少</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Riders, %</source>
   <translation>乘客（%）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>riders save</source>
   <translation>乘客节省</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>drivers gain</source>
   <translation>司机增收</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>The gain is on the route's regular fare. The paper's example has fares of 17, 32 and 45, and τ = 52.</source>
   <translation>增收以全程普通车费为基数。论文示例的车费为 17、32 和 45，τ = 52。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>, example</source>
   <translation>示例</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>Saving and gain, by ρ</source>
   <translation>节省、增收与 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>The riders' share of the benefit, ρ</source>
   <translation>乘客分得拼车收益的比例 ρ</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>riders save{}</source>
   <extracomment>suffix</extracomment>
   <translation>乘客节省{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/pooling_charts.py" />
   <source>drivers gain{}</source>
   <extracomment>suffix</extracomment>
   <translation>司机增收{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>The hubs</source>
   <translation>枢纽</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>Sample carpools, from one busy origin</source>
   <translation>某繁忙起点的拼车示例</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>The fleet as it worked</source>
   <translation>车队实际营运情况</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>Mileage</source>
   <translation>里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>The fleet that is needed</source>
   <translation>所需车队规模</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>Riders and drivers</source>
   <translation>乘客与司机</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>At the hub</source>
   <translation>枢纽情况</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>The planners</source>
   <translation>算法</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>What carpooling would save</source>
   <translation>拼车能节省多少</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>{} days from {} to {}</source>
   <extracomment>len(days); min(days); max(days)</extracomment>
   <translation>{1} 至 {2}，共 {0:figure} 天</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>{} deliveries of {}.</source>
   <extracomment>study.fleet.deliveries.sum(); span</extracomment>
   <translation>{1:tr}，{0:figure} 条营运记录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>{} delivery of {}.</source>
   <extracomment>study.fleet.deliveries.sum(); span</extracomment>
   <translation>{1:tr}，{0:figure} 条营运记录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>{} trips of {}. {}. {}.</source>
   <extracomment>study.census.placed; span; study.ground.city.title; study.settings.point</extracomment>
   <translation>{1:tr}，{0:figure} 条行程。{2:tr}。{3:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/report/writing.py" />
   <source>{} trip of {}. {}. {}.</source>
   <extracomment>study.census.placed; span; study.ground.city.title; study.settings.point</extracomment>
   <translation>{1:tr}，{0:figure} 条行程。{2:tr}。{3:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/settings.py" />
   <source>{} seats</source>
   <extracomment>self.seats</extracomment>
   <translation>{0:figure} 座</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/settings.py" />
   <source>{} seat</source>
   <extracomment>self.seats</extracomment>
   <translation>{0:figure} 座</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/settings.py" />
   <source>{}, {} an origin, {} min of detour</source>
   <extracomment>seats; taxis; self.detour / 60</extracomment>
   <translation>{0:tr}，每起点 {1:tr}，绕行 {2} 分钟</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>, with {} tasks done earlier</source>
   <extracomment>shelf.resumed</extracomment>
   <translation>此前已完成 {0} 项任务</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>, with {} task done earlier</source>
   <extracomment>shelf.resumed</extracomment>
   <translation>此前已完成 {0} 项任务</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>Planning carpools{}</source>
   <extracomment>resumed</extracomment>
   <translation>正在规划拼车{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>Placing the trips on the map</source>
   <translation>正在将行程匹配到地图</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>Writing the report</source>
   <translation>正在生成报告</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>a file is given twice, so its trips would count twice</source>
   <translation>有文件重复添加，其行程会被重复计算</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>{}: another study is writing there</source>
   <extracomment>self.out</extracomment>
   <translation>{0}：另一项评估正在写入此处</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>; {} were dropped with {}</source>
   <extracomment>n; why</extracomment>
   <translation>已剔除 {0} 条（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>; {} was dropped with {}</source>
   <extracomment>n; why</extracomment>
   <translation>已剔除 {0} 条（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>{}: the GPS records show no trip{}. Check --city, --columns, --datum</source>
   <extracomment>self._names; dropped</extracomment>
   <translation>{0}：GPS 记录中没有行程{1:tr}。请检查城市、各列含义和坐标系</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>--date: no trip starts on {}; they run from {} to {}</source>
   <extracomment>day; min(counts); max(counts)</extracomment>
   <translation>--date：{0} 没有行程；行程的日期为 {1} 至 {2}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>No road map</source>
   <translation>无路网地图</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>{}: no trip is in {}; the first's {}</source>
   <extracomment>self._names; city.name; end</extracomment>
   <translation>{0}：没有行程在 {1} 之内；第一条的{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>{}: no trip goes from one place of {} to another</source>
   <extracomment>self._names; city.name</extracomment>
   <translation>{0}：没有行程往来于 {1} 的两个地点之间</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/study.py" />
   <source>and the others</source>
   <translation>等</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/tasks.py" />
   <source>Dask lost its workers or its scheduler; run the study again, and it resumes</source>
   <translation>Dask 与其工作进程或调度器失去联系；再次开始评估即可继续</translation>
  </message>
  <message>
   <location filename="../../app/coride/study/tasks.py" />
   <source>--scheduler: no Dask cluster with workers at {} ({})</source>
   <extracomment>cluster.scheduler; error</extracomment>
   <translation>--scheduler：{0} 没有带工作进程的 Dask 集群（{1}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/deliveries.py" />
   <source>no taxi</source>
   <translation>缺少车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/deliveries.py" />
   <source>no time</source>
   <translation>缺少时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/deliveries.py" />
   <source>no end after its start</source>
   <translation>没有晚于开始的结束时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/deliveries.py" />
   <source>no distance</source>
   <translation>缺少里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/deliveries.py" />
   <source>{}: none of its rows is a delivery</source>
   <extracomment>table.path</extracomment>
   <translation>{0}：没有一行是营运记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>{}: there are no taxis under its header</source>
   <extracomment>path</extracomment>
   <translation>{0}：表头之下没有车辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>{}: it lists more than the limit of {} taxis</source>
   <extracomment>path; MOST_TAXIS</extracomment>
   <translation>{0}：列出的车辆超过 {1} 辆的上限</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>is not yes or no</source>
   <translation>不是“是”或“否”</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>{}: it has {}, but no column named {}</source>
   <extracomment>table.path; given.pop(); missing.pop()</extracomment>
   <translation>{0}：有“{1:tr}”列，但没有“{2:tr}”列</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>has lost digits in a spreadsheet; format its column as text, and type it again</source>
   <translation>在电子表格中丢失了位数；请将该列设为文本格式后重新输入</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>is not one of {}</source>
   <extracomment>choices</extracomment>
   <translation>不是以下各项之一：{0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/fleet.py" />
   <source>is not a whole number from {} to {}</source>
   <extracomment>least; most</extracomment>
   <translation>不是 {0} 到 {1} 之间的整数</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>Sorting {} by taxi</source>
   <extracomment>source.layout.path.name</extracomment>
   <translation>正在按车辆整理 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>Cleaning the GPS records</source>
   <translation>正在清洗 GPS 记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>{}: there are no records under its header</source>
   <extracomment>source.layout.path</extracomment>
   <translation>{0}：表头之下没有记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>; are latitude and longitude swapped? Name them with --columns</source>
   <translation>经纬度是否写反了？请用 --columns 指定</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>{}: none of its rows is a GPS record; {} have {}{}</source>
   <extracomment>source.layout.path; count; reason; hint</extracomment>
   <translation>{0}：没有一行是 GPS 记录；其中 {1} 行{2:tr}{3:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/archive.py" />
   <source>{}: none of its rows is a GPS record; {} has {}{}</source>
   <extracomment>source.layout.path; count; reason; hint</extracomment>
   <translation>{0}：没有一行是 GPS 记录；其中 {1} 行{2:tr}{3:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/cleaning.py" />
   <source>a repeated time</source>
   <translation>时间重复</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/cleaning.py" />
   <source>a position off the roads</source>
   <translation>位置偏离道路</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/cleaning.py" />
   <source>an impossible jump</source>
   <translation>位置跳变</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/cleaning.py" />
   <source>a taxi that is over 10% missing or errant</source>
   <translation>该车缺失或异常记录超过 10%</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/database.py" />
   <source>{}: no room to sort the GPS records ({})</source>
   <extracomment>folder; str(error).splitlines()[0]</extracomment>
   <translation>{0}：没有足够空间整理 GPS 记录（{1}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/rides.py" />
   <source>a trip that is not recorded whole</source>
   <translation>行程记录不完整</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/gps/rides.py" />
   <source>a flicker of the flag</source>
   <translation>载客状态抖动</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}: the file is empty</source>
   <extracomment>path</extracomment>
   <translation>{0}：文件为空</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}: not a readable table ({}); is a quotation mark left open?</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：无法读取的表格（{1}）；是否有引号未闭合？</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}, row {}: a quotation mark is left open</source>
   <extracomment>path; last_line + 1</extracomment>
   <translation>{0}，第 {1} 行：有引号未闭合</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}: not a readable workbook ({}){}</source>
   <extracomment>path; error; hint</extracomment>
   <translation>{0}：无法读取的工作簿（{1}）{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}: more than the limit of {} rows; split it by day</source>
   <extracomment>path; _MOST_PARQUET_ROWS</extracomment>
   <translation>{0}：超过 {1} 行的上限；请按天拆分</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/grids.py" />
   <source>{}: not a readable Parquet file ({})</source>
   <extracomment>path; str(error).splitlines()[0]</extracomment>
   <translation>{0}：无法读取的 Parquet 文件（{1}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>GPS records</source>
   <translation>GPS 记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>delivery records</source>
   <translation>营运记录</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>a fleet list</source>
   <translation>车队名单</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>lat latitude</source>
   <translation>lat latitude</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>lon lng long longitude</source>
   <translation>lon lng long longitude</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>from pickup origin start s o</source>
   <translation>from pickup origin start s o</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>to dropoff destination dest end e d</source>
   <translation>to dropoff destination dest end e d</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>start begin</source>
   <translation>start begin</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>{}: it has no positions, nor a distance with its unit; give --columns km=TITLE, miles=TITLE or metres=TITLE</source>
   <extracomment>layout.path</extracomment>
   <translation>{0}：既没有位置，也没有带单位的里程；请指定 --columns km=列名、miles=列名 或 metres=列名</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>{}. Say which is which with --columns {}</source>
   <extracomment>layout.complaint(COLUMNS[self.kind]); example</extracomment>
   <translation>{0:tr}。请指明各列含义 --columns {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>{}, so nothing shows which is the latitude. Its first row is: {}. Name its {} columns in order with --columns, such as {} for trips, or {} for GPS records</source>
   <extracomment>layout.complaint(COLUMNS[self.kind]); first; layout.width; _EXAMPLES[Kind.TRIPS]; _EXAMPLES[Kind.GPS]</extracomment>
   <translation>{0:tr}，因此无法判断哪一列是纬度。第一行是：{1}。请按顺序为这 {2} 列命名 --columns，例如行程用 {3}，GPS 记录用 {4}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/kinds.py" />
   <source>--columns: {} has no column {} to read as {}</source>
   <extracomment>source.layout.path; which; name</extracomment>
   <translation>--columns：{0} 没有可读作“{2:tr}”的列 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>column {}</source>
   <extracomment>position + 1</extracomment>
   <translation>第 {0:figure} 列</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>its header has {}</source>
   <extracomment>', '.join(self.header)[:200]</extracomment>
   <translation>表头为 {0:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>it seems to have no header</source>
   <translation>似乎没有表头</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>{}: no column named {}; {}</source>
   <extracomment>self.path; ', '.join(self.missing(columns)); seen</extracomment>
   <translation>{0}：没有“{1:tr}”列；{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>--columns: {} is not one of {}</source>
   <extracomment>given; ', '.join(dict.fromkeys((c.name for c in columns)))</extracomment>
   <translation>--columns：{0} 不是以下各项之一：{1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/layout.py" />
   <source>--columns: {} is given twice</source>
   <extracomment>name</extracomment>
   <translation>--columns：{0} 重复出现</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/numbers.py" />
   <source>is not a latitude from -90 to 90</source>
   <translation>不是 -90 到 90 之间的纬度</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/numbers.py" />
   <source>is not a longitude from -180 to 180</source>
   <translation>不是 -180 到 180 之间的经度</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/numbers.py" />
   <source>is also in row {}</source>
   <extracomment>table.rows[indexes[name]]</extracomment>
   <translation>与第 {0} 行重复</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/numbers.py" />
   <source>could have thousands or decimals; save it with no thousands mark</source>
   <translation>无法分辨千位分隔符和小数点；请保存为不带千位分隔符的格式</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/survey.py" />
   <source>Finding the skipped rows</source>
   <translation>正在查找跳过的行</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/survey.py" />
   <source>{} has longitude first, as in GeoJSON. If not, give --columns lat_lon_path={}</source>
   <extracomment>path; path</extracomment>
   <translation>{0} 按经度在前读取，与 GeoJSON 相同。若非如此，请指定 --columns lat_lon_path={1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/survey.py" />
   <source>Positions are WGS-84. If they are from a Chinese map or device, give --datum gcj02</source>
   <translation>坐标按 WGS-84 读取。若来自国内地图或设备，请指定 --datum gcj02</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/table.py" />
   <source>the file cut short</source>
   <translation>文件不完整</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/table.py" />
   <source>another number of columns</source>
   <translation>列数不符</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/table.py" />
   <source>{}, row {}: {} {} {}</source>
   <extracomment>self.path; self.rows[index]; column; self.cells[column][index][:60]; cause</extracomment>
   <translation>{0}，第 {1} 行：{2:tr} {3} {4:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/table.py" />
   <source>{}, row {}: {} is {}</source>
   <extracomment>table.path; row; column; UNKNOWN_ENCODING</extracomment>
   <translation>{0}，第 {1} 行：{2:tr}{3:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/text.py" />
   <source>the file is cut short; copy or download it again</source>
   <translation>文件不完整；请重新复制或下载</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/text.py" />
   <source>not text in an encoding that can be told for sure; save it as UTF-8 (in Excel, as CSV UTF-8)</source>
   <translation>不是能确定编码的文本；请另存为 UTF-8（在 Excel 中选“CSV UTF-8”）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/text.py" />
   <source>{}: larger than the limit of {} MB; split it, for example by day</source>
   <extracomment>path; MAX_BYTES // 2 ** 20</extracomment>
   <translation>{0}：超过 {1} MB 的上限；请拆分，例如按天拆分</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/text.py" />
   <source>{}: the compressed data is damaged ({})</source>
   <extracomment>path; error</extracomment>
   <translation>{0}：压缩数据已损坏（{1}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/text.py" />
   <source>{}: not a table: it has a line of over {} MB</source>
   <extracomment>source; _LONGEST_LINE // 2 ** 20</extracomment>
   <translation>{0}：不是表格：其中有一行超过 {1} MB</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/times.py" />
   <source>no time of day</source>
   <translation>缺少时刻</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/times.py" />
   <source>too small for a Unix time</source>
   <translation>数值太小，不是 Unix 时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/times.py" />
   <source>is a Unix time, which needs a zone: give --timezone</source>
   <translation>是 Unix 时间，需要时区：请指定 --timezone</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/times.py" />
   <source>could have its day or its month first: give --day-first or --month-first</source>
   <translation>无法判断日在前还是月在前：请指定 --day-first 或 --month-first</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/times.py" />
   <source>has no date: give --date YYYY-MM-DD</source>
   <translation>没有日期：请指定 --date YYYY-MM-DD</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>{}: no column named arrival; say which has the trips' ends with --columns arrival=TITLE</source>
   <extracomment>path</extracomment>
   <translation>{0}：没有到达时间列；请指明行程结束时间所在的列 --columns arrival=列名</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>{}: its deliveries have no positions; if they do, give --columns</source>
   <extracomment>source.layout.path</extracomment>
   <translation>{0}：其营运记录不含位置；如果有，请指定 --columns</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>{}: there are no trips under its header</source>
   <extracomment>table.path</extracomment>
   <translation>{0}：表头之下没有行程</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>no position</source>
   <translation>缺少位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>zero coordinates</source>
   <translation>坐标为零</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>no party size</source>
   <translation>缺少人数</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>an unreadable {}</source>
   <extracomment>name</extracomment>
   <translation>{0:tr}无法识别</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>{}: none of its rows is a trip; row {} has {}{}</source>
   <extracomment>table.path; table.rows[0]; reasons[0]; hint</extracomment>
   <translation>{0}：没有一行是行程；第 {1} 行{2:tr}{3:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>; {} were skipped with {}</source>
   <extracomment>n; why</extracomment>
   <translation>已跳过 {0} 条（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>; {} was skipped with {}</source>
   <extracomment>n; why</extracomment>
   <translation>已跳过 {0} 条（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/tables/trips.py" />
   <source>{}: its records show no trip from vacant to occupied and back{}</source>
   <extracomment>source.layout.path; dropped</extracomment>
   <translation>{0}：记录中没有从空车到载客再到空车的行程{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/address.py" />
   <source>{} is not an address such as {}:6905</source>
   <extracomment>text[:80]; LOOPBACK</extracomment>
   <translation>{0} 不是有效的地址，应形如 {1}:6905</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/alarms.py" />
   <source>power lost</source>
   <translation>主电源掉电报警</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/bench.py" />
   <source>{}: the box did not keep {}</source>
   <extracomment>self.port; ', '.join((change.name for change in wrong))</extracomment>
   <translation>{0}：终端未能保存：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/bench.py" />
   <source>{}: the box has refused that</source>
   <extracomment>self.port</extracomment>
   <translation>{0}：终端拒绝了该操作</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/bench.py" />
   <source>{}: the box's firmware lacks the settings {}</source>
   <extracomment>self.port; ', '.join(missing)</extracomment>
   <translation>{0}：终端固件缺少以下参数：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/bench.py" />
   <source>{}. Waiting for it to come back</source>
   <extracomment>loss</extracomment>
   <translation>{0:tr}。正在等待重新接入</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/bench.py" />
   <source>{}: the box was unplugged, and has not come back</source>
   <extracomment>self.port</extracomment>
   <translation>{0}：终端已被拔出，且未重新接入</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/profiles.py" />
   <source>{}: there are no settings in it</source>
   <extracomment>path</extracomment>
   <translation>{0}：其中没有参数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/profiles.py" />
   <source>{}: {} is each box's own, so it has no place in a profile</source>
   <extracomment>path; own[0]</extracomment>
   <translation>{0}：{1:tr}是每台终端独有的，不能写入配置模板</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/wire.py" />
   <source>{}: what answers there is not a TaxiBox</source>
   <extracomment>self.name</extracomment>
   <translation>{0}：应答的设备不是 TaxiBox</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/wire.py" />
   <source>Is the box on? A stock terminal does not answer on this port</source>
   <translation>终端是否已开机？标准终端不会在此串口应答</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bench/wire.py" />
   <source>{}: no answer in {} s. {}</source>
   <extracomment>self.name; self._patience; advice</extracomment>
   <translation>{0}：{1} 秒内没有应答。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/bridge.py" />
   <source>No {} device can report, as the gateway {}. Free that port, or give another in {}.</source>
   <translation>{0} 终端无法上报，因为网关{1:tr}。请释放该端口，或在 {2} 中另行指定。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/clerk.py" />
   <source>A report of device {} could not be kept</source>
   <extracomment>arrival.record.device</extracomment>
   <translation>终端 {0} 的一条上报未能保存</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/clerk.py" />
   <source>A report of device {} could not be kept. {}.</source>
   <translation>终端 {0} 的一条上报未能保存。{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/clerk.py" />
   <source>it is no longer in a taxi</source>
   <translation>该终端已不在任何车辆上</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/clerk.py" />
   <source>A report from taxi {} could not be followed. {}</source>
   <translation>车辆 {0} 的一条上报无法执行。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/link.py" />
   <source>Starting the gateway</source>
   <translation>正在启动网关</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/logbook.py" />
   <source>{}: cannot be opened ({})</source>
   <extracomment>self._path; error</extracomment>
   <translation>{0}：无法打开（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/logbook.py" />
   <source>{}: schema {} is from a newer coRide</source>
   <extracomment>self._path; version</extracomment>
   <translation>{0}：数据结构版本 {1} 来自更新的 coRide</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/logbook.py" />
   <source>If it is damaged, move it aside: requests and money are not in it</source>
   <translation>如已损坏，可将其移走：订单和金额不在其中</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/logbook.py" />
   <source>{}: cannot be used ({}). {}</source>
   <extracomment>self._path; error; remedy</extracomment>
   <translation>{0}：无法使用（{1:tr}）。{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/logbook.py" />
   <source>{}: cannot be written ({})</source>
   <extracomment>self._path; error</extracomment>
   <translation>{0}：无法写入（{1:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/presence.py" />
   <source>not heard since the centre started</source>
   <translation>调度中心启动后尚未上线</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/presence.py" />
   <source>The clock of device {} is off by {} s.</source>
   <translation>终端 {0} 的时钟偏差 {1} 秒。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/presence.py" />
   <source>Device {} ({}) is in no taxi, and was turned away.</source>
   <translation>终端 {0}（{1:tr}）未登记到任何车辆，已拒绝接入。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/receipts.py" />
   <source>Receipt {}, taxi {}</source>
   <extracomment>paid.request; paid.taxi</extracomment>
   <translation>收据 {0}，车辆 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/receipts.py" />
   <source>The receipt of request {} could not be made. {}</source>
   <translation>订单 {0} 的收据无法生成。{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/receipts.py" />
   <source>The receipt of request {} did not reach its taxi: {}.</source>
   <translation>订单 {0} 的收据未送达车辆：{1:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/routine.py" />
   <source>The bridge to the devices has met a fault</source>
   <translation>终端接入服务出现故障</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/routine.py" />
   <source>Devices must keep their reports until these can be stored. {}.</source>
   <translation>恢复保存之前，上报数据须暂存在终端。{0:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/schedules.py" />
   <source>Tell taxi {} of request {} by radio, because {}.</source>
   <translation>请用电台将订单 {1} 通知车辆 {0}，因为{2:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/setup.py" />
   <source>{} is not a time zone such as Asia/Shanghai</source>
   <extracomment>str(given)[:80]</extracomment>
   <translation>{0} 不是有效的时区，应形如 Asia/Shanghai</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/talk.py" />
   <source>(answer {} to an earlier question)</source>
   <extracomment>reply.choice + 1</extracomment>
   <translation>（对此前提问的第 {0} 项答复）</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/talk.py" />
   <source>Taxi {} answers: {}</source>
   <translation>车辆 {0} 答复：{1:typed}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/view.py" />
   <source>never heard</source>
   <translation>从未上线</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/view.py" />
   <source>Terminal</source>
   <translation>标准终端</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/view.py" />
   <source>Tracker</source>
   <translation>定位器</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/bridge/view.py" />
   <source>Phone</source>
   <translation>手机</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/catalogue.py" />
   <source>{} has no {}</source>
   <extracomment>standard; type(message).__name__</extracomment>
   <translation>{} has no {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>a body of {} bytes is over the limit of {}</source>
   <extracomment>len(frame.body); limit</extracomment>
   <translation>消息体 {0} 字节，超过 {1} 字节的上限</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>a device id of {} has {} digits, unlike {}</source>
   <extracomment>standard; standard.id_digits; frame.device</extracomment>
   <translation>{0} 的终端号应为 {1} 位，{2} 不符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>its header gives a body of {} bytes, but {} follow</source>
   <extracomment>length; max(0, len(data) - body_at)</extracomment>
   <translation>消息头标明消息体为 {0} 字节，实际为 {1} 字节</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>it has 7E inside it, so it is more than one frame</source>
   <translation>其中含有 7E，因此不止一帧</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>it has a 7D that is not followed by 01 or 02</source>
   <translation>其中的 7D 后面不是 01 或 02</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>it has {} bytes, and a frame has from 13 to {}</source>
   <extracomment>len(data); MAX_BODY + 13</extracomment>
   <translation>长度为 {0} 字节，而一帧应为 13 到 {1} 字节</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>its check byte is {}, but should be {}</source>
   <extracomment>data[-1]; data[-1] ^ difference</extracomment>
   <translation>校验码为 {0}，应为 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/frames.py" />
   <source>it calls itself piece {} of {}</source>
   <extracomment>piece.number; piece.total</extracomment>
   <translation>标明为第 {0} 包，共 {1} 包</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/kinds.py" />
   <source>needs {} bytes, but {} are left</source>
   <extracomment>size; len(taken)</extracomment>
   <translation>需要 {0} 字节，但只剩 {1} 字节</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/kinds.py" />
   <source>{} does not fit in {} bytes</source>
   <extracomment>value; self.size</extracomment>
   <translation>{0} 超出 {1} 字节的范围</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/kinds.py" />
   <source>{} is not {} digits</source>
   <extracomment>value; 2 * self.size</extracomment>
   <translation>{0} 不是 {1:figure} 位数字</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/kinds.py" />
   <source>{} is not a decimal number</source>
   <extracomment>digits</extracomment>
   <translation>{0} 不是十进制数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/pieces.py" />
   <source>a piece lies beyond the end of its file</source>
   <translation>有分包超出了文件末尾</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/codec/text.py" />
   <source>{} is longer than {} bytes</source>
   <extracomment>value; self.width</extracomment>
   <translation>{0} 超过 {1} 字节</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/cable.py" />
   <source>the port was opened again</source>
   <translation>串口被重新打开</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/cable.py" />
   <source>it began again</source>
   <translation>终端已重新启动</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>message {} from {} could not be handled</source>
   <extracomment>frame.id; frame.device</extracomment>
   <translation>无法处理来自 {1} 的消息 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>it never said who it is</source>
   <translation>终端始终未表明身份</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>it stopped answering</source>
   <translation>终端不再应答</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>it deregistered</source>
   <translation>终端已注销</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>{} from {}</source>
   <extracomment>channel.standard; self._peer</extracomment>
   <translation>{} from {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/connection.py" />
   <source>it is not enrolled</source>
   <translation>终端未登记入网</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/conversation.py" />
   <source>not stored</source>
   <translation>未保存</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/desk.py" />
   <source>the centre could not take {}</source>
   <extracomment>type(news).__name__</extracomment>
   <translation>调度中心无法接收 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/device.py" />
   <source>nothing heard for {} s</source>
   <extracomment>config.closed_after</extracomment>
   <translation>{0} 秒未收到数据</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/device.py" />
   <source>filtered: {}</source>
   <extracomment>name</extracomment>
   <translation>已过滤：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/filters.py" />
   <source>off the Earth</source>
   <translation>坐标无效</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/filters.py" />
   <source>too old</source>
   <translation>数据过旧</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/inbound/locating.py" />
   <source>filtered: no fix</source>
   <translation>已过滤：未定位</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/orders.py" />
   <source>Accept</source>
   <translation>接单</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/orders.py" />
   <source>Decline</source>
   <translation>拒单</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/orders.py" />
   <source>Offer: {}</source>
   <extracomment>words</extracomment>
   <translation>派单：{0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/orders.py" />
   <source>Next: {}</source>
   <extracomment>phrases.task(stop)</extracomment>
   <translation>下一站：{0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/orders.py" />
   <source>Done</source>
   <translation>完成</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/phones.py" />
   <source>OsmAnd from {}</source>
   <extracomment>peer</extracomment>
   <translation>OsmAnd，来自 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/phones.py" />
   <source>a phone's report could not be handled</source>
   <translation>无法处理手机的一条上报</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/roster.py" />
   <source>turned away</source>
   <translation>已拒绝接入</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/scheduling.py" />
   <source>spoken schedule</source>
   <translation>spoken schedule</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/scheduling.py" />
   <source>spoken next</source>
   <translation>spoken next</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/switchboard.py" />
   <source>the port was let go</source>
   <translation>串口已释放</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/switchboard.py" />
   <source>the gateway is closed</source>
   <translation>网关已关闭</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/switchboard.py" />
   <source>a connection's timers have failed</source>
   <translation>某个连接的定时器出错</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/switchboard.py" />
   <source>no room</source>
   <translation>连接数已满</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/gateway/switchboard.py" />
   <source>the link was closed</source>
   <translation>连接已关闭</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>a request's id has from 1 to {} bytes, unlike {}</source>
   <extracomment>MAX_REQUEST_ID; request[:80]</extracomment>
   <translation>订单号须为 1 到 {0} 字节，{1} 不符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>request {}: a box cannot show a fare of {} cents</source>
   <extracomment>request; amount</extracomment>
   <translation>订单 {0}：终端无法显示 {1} 分的车费</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>{} is not on Earth</source>
   <extracomment>self.position</extracomment>
   <translation>{0} 不是地球上的位置</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>request {}: {} is not a Unix time</source>
   <extracomment>self.request; self.expected</extracomment>
   <translation>订单 {0}：{1} 不是 Unix 时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>request {}: a party has from 1 to 255 people</source>
   <extracomment>self.request</extracomment>
   <translation>订单 {0}：人数须为 1 到 255</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>{} is not a schedule's version</source>
   <extracomment>self.version</extracomment>
   <translation>{0} 不是任务列表的版本号</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>a message has from 1 to {} characters</source>
   <extracomment>MAX_TEXT</extracomment>
   <translation>消息须为 1 到 {0} 个字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>Yes</source>
   <translation>是</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>No</source>
   <translation>否</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>a question has from 1 to {} characters</source>
   <extracomment>MAX_TEXT</extracomment>
   <translation>提问须为 1 到 {0} 个字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>a question has from 1 to {} answers</source>
   <extracomment>MAX_CHOICES</extracomment>
   <translation>提问须有 1 到 {0} 个候选答案</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>cameras are numbered from 0 to 255</source>
   <translation>摄像头编号为 0 到 255</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>a recording lasts from 1 to {} seconds</source>
   <extracomment>MAX_AUDIO_SECONDS</extracomment>
   <translation>录音时长须为 1 到 {0} 秒</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>refused by the device</source>
   <translation>终端已拒绝</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>not delivered in time</source>
   <translation>未能及时送达</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>too many are waiting for this device</source>
   <translation>该终端待发送的指令太多</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/instructions.py" />
   <source>the device is not enrolled</source>
   <translation>终端未登记入网</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/loop.py" />
   <source>cannot listen on {}: {}</source>
   <extracomment>address; cause</extracomment>
   <translation>无法监听 {0}：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>{}: Port in use; close the program that holds it</source>
   <extracomment>name</extracomment>
   <translation>{0}：串口被占用；请关闭占用它的程序</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>{}: the box was unplugged</source>
   <extracomment>self.name</extracomment>
   <translation>{0}：终端已被拔出</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>{}: no permission; on Linux, add yourself to the group dialout and log in again</source>
   <extracomment>name</extracomment>
   <translation>{0}：没有权限；在 Linux 上，请将自己加入 dialout 组后重新登录</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>{}: there is no such port; `coride box ports` lists them</source>
   <extracomment>name</extracomment>
   <translation>{0}：没有该串口；可用 `coride box ports` 列出串口</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>{}: cannot be opened as a serial port: {}</source>
   <extracomment>name; str(error).rpartition(f'{name}: ')[2]</extracomment>
   <translation>{0}：无法作为串口打开：{1:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/ports.py" />
   <source>serial {}</source>
   <extracomment>name</extracomment>
   <translation>串口 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>a whole number from {} to {}</source>
   <extracomment>self.least; self.most</extracomment>
   <translation> {0} 到 {1} 之间的整数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>{}: {} is not {}</source>
   <extracomment>self.name; 'that' if self.secret else repr(text[:80]); self.allowed</extracomment>
   <translation>{0:tr}：{1} 不是{2:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>12 digits, or 20 for jt808-2019, and not all 0</source>
   <translation> 12 位数字（jt808-2019 为 20 位），且不能全为 0</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>one of {}</source>
   <extracomment>', '.join(Standard)</extracomment>
   <translation>以下各项之一：{0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>a host name or an IPv4 address, without a port</source>
   <translation>主机名或 IPv4 地址，不含端口</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>up to 12 characters</source>
   <translation>不超过 12 个字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>up to 60 ASCII characters</source>
   <translation>不超过 60 个 ASCII 字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The id in its frames, from the next reboot</source>
   <translation>报文中的终端号，重启后生效</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The standard that it speaks, from the next reboot</source>
   <translation>使用的协议标准，重启后生效</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The taxi's number plate</source>
   <translation>车辆的车牌号</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Where the gateway is. With none, the box does not dial</source>
   <translation>网关的地址。留空则终端不拨号</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The gateway's port for the box's protocol</source>
   <translation>网关上对应此协议的端口</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The SIM's access point</source>
   <translation>SIM 卡的接入点</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The access point's user</source>
   <translation>接入点的用户名</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The access point's password</source>
   <translation>接入点的密码</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The longest that the box stays quiet</source>
   <translation>终端保持静默的最长时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The first wait for a reply</source>
   <translation>首次等待应答的时间</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Repeats before the link counts as dead</source>
   <translation>判定连接中断前的重传次数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Between positions</source>
   <translation>位置汇报的间隔</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Between positions during an emergency</source>
   <translation>紧急报警时位置汇报的间隔</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Seats for passengers</source>
   <translation>乘客座位数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>Of speech. 0 is silent</source>
   <translation>语音播报的音量，0 为静音</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>µg/L of air</source>
   <translation>µg/L 空气</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The alarm's threshold</source>
   <translation>报警阈值</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>A street hail's first charge</source>
   <translation>扬招的起步价</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>The distance that the flag fall includes</source>
   <translation>起步价包含的里程</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>A street hail's charge beyond that</source>
   <translation>扬招超出起步里程后的单价</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>{} is not a setting</source>
   <extracomment>name[:80]</extracomment>
   <translation>{0} 不是有效的参数</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>; did you mean {}?</source>
   <extracomment>near[0]</extracomment>
   <translation>是否指 {0}？</translation>
  </message>
  <message>
   <location filename="../../app/coride/taxibox/settings.py" />
   <source>device: {} needs an id of {} digits, not {}</source>
   <extracomment>standard; standard.id_digits; result['device']</extracomment>
   <translation>终端号：{0} 要求 {1} 位数字，{2} 不符</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/accounts.py" />
   <source>a password has from {} to {} characters</source>
   <extracomment>SHORTEST_PASSWORD; LONGEST_PASSWORD</extracomment>
   <translation>密码须为 {0} 到 {1} 个字符</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/accounts.py" />
   <source>{}: a name has from 1 to {} characters, and no space at either end</source>
   <extracomment>name[:80]; LONGEST_NAME</extracomment>
   <translation>{0}：用户名须为 1 到 {1} 个字符，且首尾不能有空格</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/accounts.py" />
   <source>{} has a meaning of its own in the audit trail; choose another name</source>
   <extracomment>name</extracomment>
   <translation>{0} 在操作记录中另有含义；请换一个用户名</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'</source>
   <translation>default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>Bearer</source>
   <translation>Bearer</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>{} {} has failed</source>
   <extracomment>scope['method']; scope['path'][:200]</extracomment>
   <translation>{} {} has failed</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>The centre cannot read its operators' accounts.</source>
   <translation>调度中心无法读取调度员账号。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>A body must arrive within {} s.</source>
   <extracomment>self._limits.body_seconds</extracomment>
   <translation>请求内容须在 {0} 秒内送达。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/guard.py" />
   <source>That is too large: the limit is {} bytes.</source>
   <extracomment>most</extracomment>
   <translation>内容过大：上限为 {0} 字节。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/limits.py" />
   <source>Too many {}: the limit is {} in {} s. Try again in {} s.</source>
   <extracomment>self._what; most; seconds; math.ceil(wait)</extracomment>
   <translation>{0:tr}过多：{2} 秒内最多 {1} 次。请 {3} 秒后再试。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/sessions.py" />
   <source>failed logins</source>
   <translation>登录失败次数</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/sessions.py" />
   <source>This centre has no operators yet. Add one with `coride operator add`.</source>
   <translation>此调度中心还没有调度员。请用 `coride operator add` 添加。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/sessions.py" />
   <source>Too many logins are being checked. Try again in a moment.</source>
   <translation>正在验证的登录太多，请稍后再试。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/access/sessions.py" />
   <source>That name or password is wrong.</source>
   <translation>用户名或密码错误。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>{}: it cannot be read as a certificate in PEM</source>
   <extracomment>authority</extracomment>
   <translation>{0}：无法作为 PEM 证书读取</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>{} is not a centre of this version of coRide. Update the older of the two.</source>
   <extracomment>self.url</extracomment>
   <translation>{0} 不是此版本 coRide 的调度中心。请升级较旧的一方。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>Authorization</source>
   <translation>Authorization</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>Bearer {}</source>
   <extracomment>token</extracomment>
   <translation>Bearer {}</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>{} is not a centre's address, such as https://dispatch.example:8640</source>
   <extracomment>text[:80]</extracomment>
   <translation>{0} 不是调度中心的地址，应形如 https://dispatch.example:8640</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>it does not answer in time</source>
   <translation>未能及时应答</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/client.py" />
   <source>{} answers {} {}.</source>
   <extracomment>response.url; response.status_code; response.reason_phrase</extracomment>
   <translation>{0} 返回 {1:figure} {2}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/errands.py" />
   <source>The connection failed before the centre answered. This may have been done: look before you repeat it.</source>
   <translation>调度中心答复之前连接已中断。该操作可能已经执行：请先核对，再决定是否重做。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/errands.py" />
   <source>Nothing was changed, because the centre cannot be reached. {}</source>
   <extracomment>cut</extracomment>
   <translation>无法连接调度中心，未作任何更改。{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/errands.py" />
   <source>Name a file on this machine for the backup.</source>
   <translation>请指定本机上的备份文件。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>Connecting to {}</source>
   <extracomment>client.url</extracomment>
   <translation>正在连接 {0}</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>This console is cut off from the centre. Nothing was changed.</source>
   <translation>此调度台与调度中心的连接已断开，未作任何更改。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>Fetching the city</source>
   <translation>正在获取城市数据</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>Catching up with the centre</source>
   <translation>正在与调度中心同步</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>Start this console again, and log in.</source>
   <translation>请重新启动调度台并登录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>Trying again.</source>
   <translation>正在重试。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/remote/link.py" />
   <source>The centre has another map now. Start this console again</source>
   <translation>调度中心已更换地图。请重新启动调度台</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/devices.py" />
   <source>A simulated fleet has no devices.</source>
   <translation>模拟车队没有终端。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/devices.py" />
   <source>There is no such recording.</source>
   <translation>没有该照片或录音。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/logins.py" />
   <source>From POST /api/login</source>
   <translation>From POST /api/login</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/logins.py" />
   <source>That</source>
   <translation>该操作</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/logins.py" />
   <source>{} needs the role {}, and {} is a {}.</source>
   <extracomment>what; role; session.name; session.account.role</extracomment>
   <translation>{0:tr}需要{1:tr}权限，而 {2} 是{3:tr}。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/logins.py" />
   <source>Log in first.</source>
   <translation>请先登录。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/orders.py" />
   <source>Commands</source>
   <translation>Commands</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/orders.py" />
   <source>Questions</source>
   <translation>Questions</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/orders.py" />
   <source>The setting {}</source>
   <extracomment>min(others)[:40]</extracomment>
   <translation>设置“{0:tr}”</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/routes/orders.py" />
   <source>{} It needs the role {}.</source>
   <extracomment>'' if own.startswith(f'{kind.__name__}(') else own; role</extracomment>
   <translation>{0:tr}需要{1:tr}权限。</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/wire/devices.py" />
   <source>give one of text, question, photo and audio</source>
   <translation>须指定文本、提问、拍照、录音之一</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/wire/plans.py" />
   <source>the plan has an empty carpool, a stop twice or off the map, or a ρ outside 0 to 1</source>
   <translation>方案中有空的拼车、重复或在地图范围外的站点，或 ρ 不在 0 到 1 之间</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/wire/plans.py" />
   <source>the plan breaks a rule: {}</source>
   <extracomment>broken</extracomment>
   <translation>方案违反规则：{0:tr}</translation>
  </message>
  <message>
   <location filename="../../app/coride/web/wire/sense.py" />
   <source>{}: {} is out of range for this centre</source>
   <extracomment>name; str(value)[:40]</extracomment>
   <translation>{0}：{1} 超出此调度中心的取值范围</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>Saving the city</source>
   <translation>正在保存城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>no --{} was given, so it is {}; it can be changed in {}</source>
   <extracomment>option; default; out / 'city.json'</extracomment>
   <translation>未指定 --{0}，因此使用 {1}；可在 {2} 中修改</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>the roads have changed, so the speeds that were learnt no longer apply; run `coride city calibrate` again</source>
   <translation>道路已有变化，此前学到的车速不再适用；请重新运行 `coride city calibrate`</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>City</source>
   <translation>城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>{}, in {}</source>
   <extracomment>city.name; out</extracomment>
   <translation>{0}，位于 {1}</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>Kept</source>
   <translation>已保留</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>{} junctions, {} one-way links, {} turn restrictions</source>
   <translation>{0} 个路口，{1} 条单向路段，{2} 条转向限制</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>Names</source>
   <translation>名称</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>{} streets, {} addresses and places</source>
   <translation>{0:figure} 条街道，{1} 个地址和地点</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/city/importing.py" />
   <source>{} junctions, {} links: islands, one-way dead ends and loops</source>
   <translation>{0} 个路口，{1} 条路段：孤立路网、单向断头路和环路</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/study.py" />
   <source>--litres: {} is not from 0 to 100</source>
   <extracomment>litres</extracomment>
   <translation>--litres：{0} 不在 0 到 100 之间</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/study.py" />
   <source>--scheduler takes the place of --workers</source>
   <translation>--scheduler 与 --workers 不能同时使用</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/study.py" />
   <source>Report</source>
   <translation>报告</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>--to {} is not after --from {}; for 02:00 on the next day write 26:00</source>
   <extracomment>end; start</extracomment>
   <translation>--to {0} 不晚于 --from {1}；次日 02:00 请写作 26:00</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{} is for --straight-line</source>
   <extracomment>option</extracomment>
   <translation>{0} 只用于 --straight-line</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{}: {} is not from {} to {}</source>
   <extracomment>option; value; least; most</extracomment>
   <translation>{0}：{1} 不在 {2} 到 {3} 之间</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>Opening the city</source>
   <translation>正在打开城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{}: skipped {} row with {}</source>
   <extracomment>self.trips; count; reason</extracomment>
   <translation>{0}：已跳过 {1} 行（{2:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{}: skipped {} rows with {}</source>
   <extracomment>self.trips; count; reason</extracomment>
   <translation>{0}：已跳过 {1} 行（{2:tr}）</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{}: using {}, its busiest day; {} trips are on others (see --date)</source>
   <extracomment>trips.source; day; on_other_days</extracomment>
   <translation>{0}：使用行程最多的一天 {1}；另有 {2} 条行程在其他日期（见 --date）</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>--straight-line needs a table of trips</source>
   <translation>--straight-line 需要行程表</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>--rate synthesises requests, so it takes no table of trips</source>
   <translation>--rate 用于合成订单，因此不能同时指定行程表</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>--rate: at most {} requests are synthesised; give an earlier --to</source>
   <extracomment>_MOST_SYNTHESISED</extracomment>
   <translation>--rate：最多合成 {0} 个订单；请将 --to 提前</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>there is no road map: all times and distances are those of {}</source>
   <extracomment>self.straight_line</extracomment>
   <translation>没有路网地图：所有时间和距离均按{0:tr}估算</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/inputs.py" />
   <source>{}: it lists {} taxis, fewer than the {} of --taxis</source>
   <extracomment>path; len(listed); self.taxis</extracomment>
   <translation>{0}：只列出 {1} 辆车，少于 --taxis 指定的 {2} 辆</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/opening.py" />
   <source>{} is for a simulation, so it does not go with --real</source>
   <extracomment>self.simulating[0]</extracomment>
   <translation>{0} 只用于模拟，不能与 --real 同时使用</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/opening.py" />
   <source>--real needs --city the first time; make one with `coride city import`</source>
   <translation>首次使用 --real 须指定 --city；请用 `coride city import` 创建城市</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/opening.py" />
   <source>{}: its centre is in the demo city. Give a real city a --data folder of its own</source>
   <extracomment>folder</extracomment>
   <translation>{0}：其调度中心位于演示城市。请为真实城市单独指定 --data 文件夹</translation>
  </message>
  <message>
   <location filename="../../app/coride/cli/opening.py" />
   <source>{}: it holds another simulation. Give just --data to go on with that, or another folder</source>
   <extracomment>self.data</extracomment>
   <translation>{0}：其中是另一次模拟。只指定 --data 可继续该模拟，否则请换一个文件夹</translation>
  </message>
 </context>
 <context>
  <name>places</name>
  <message>
   <location filename="../../app/coride/roads/naming.py" />
   <source>{}, by {}</source>
   <extracomment>streets[0]; site</extracomment>
   <translation>{0}（{1}旁）</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/naming.py" />
   <source>Junction {}</source>
   <extracomment>self._network.ids[place]</extracomment>
   <translation>路口 {0:figure}</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/naming.py" />
   <source>{} km from {}</source>
   <extracomment>metres / 1000; name</extracomment>
   <translation>距{1} {0:figure} 公里</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/naming.py" />
   <source>Near {}</source>
   <extracomment>name</extracomment>
   <translation>{0}附近</translation>
  </message>
  <message>
   <location filename="../../app/coride/roads/naming.py" />
   <source>Off {}</source>
   <extracomment>name</extracomment>
   <translation>{0}沿线</translation>
  </message>
 </context>
 <context>
  <name>other</name>
  <message>
   <source>.</source>
   <translation>。</translation>
  </message>
  <message>
   <source>. </source>
   <translation>。</translation>
  </message>
  <message>
   <source>, </source>
   <translation>，</translation>
  </message>
  <message>
   <source>; </source>
   <translation>；</translation>
  </message>
  <message>
   <source>: </source>
   <translation>：</translation>
  </message>
  <message>
   <source> and </source>
   <translation>、</translation>
  </message>
  <message>
   <source>{} (fictional)</source>
   <translation>{0}（虚构）</translation>
  </message>
  <message>
   <source>{} (straight lines × {} at {} km/h)</source>
   <translation>{0}（直线距离 × {1}，时速 {2} 公里）</translation>
  </message>
  <message>
   <source>This may have changed since you opened it ({}). Look again before you confirm.</source>
   <translation>在您打开之后，内容可能已有变化（{0:tr}）。请重新核对后再确认。</translation>
  </message>
  <message>
   <source>{} to now</source>
   <translation>{0:figure} 至今</translation>
  </message>
  <message>
   <source>{} to taxi {}, with {}</source>
   <translation>将 {0} 派给车辆 {1}，与 {2} 合乘</translation>
  </message>
  <message>
   <source>Setting mode: {} → {}</source>
   <translation>设置“派单方式”：{0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>Setting sharing: {} → {}</source>
   <translation>设置“分摊方式”：{0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>Setting reposition: {} → {}</source>
   <translation>设置“空车调配”：{0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>Setting rho: {} → {}</source>
   <translation>设置“固定 ρ”：{0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>seats {} → {}</source>
   <translation>座位数 {0:figure} → {1:figure}</translation>
  </message>
  <message>
   <source>trunk {} → {}</source>
   <translation>后备厢 {0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>wheelchair {} → {}</source>
   <translation>轮椅 {0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>driver {} → {}</source>
   <translation>司机 {0} → {1}</translation>
  </message>
  <message>
   <source>device {} → {}</source>
   <translation>终端号 {0} → {1}</translation>
  </message>
  <message>
   <source>datum {} → {}</source>
   <translation>坐标系 {0} → {1}</translation>
  </message>
  <message>
   <source>state {} → {}</source>
   <translation>状态 {0:tr} → {1:tr}</translation>
  </message>
  <message>
   <source>jt{} from {}</source>
   <translation>jt{0}，来自 {1}</translation>
  </message>
  <message>
   <source>Skipped: {}</source>
   <translation>已跳过：{0:tr}</translation>
  </message>
  <message>
   <source>Dropped: {}</source>
   <translation>已剔除：{0:tr}</translation>
  </message>
  <message>
   <source>{} ways: {}</source>
   <translation>{0:figure} 条道路：{1:tr}</translation>
  </message>
  <message>
   <source>{} edges: {}</source>
   <translation>{0:figure} 条路段：{1:tr}</translation>
  </message>
  <message>
   <source>{} turn restrictions: not between two roads that are kept</source>
   <translation>{0:figure} 条转向限制：不在两条保留的道路之间</translation>
  </message>
  <message>
   <source>{} turn restrictions: not through one junction</source>
   <translation>{0:figure} 条转向限制：不经过单个路口</translation>
  </message>
  <message>
   <source>{} is not a known key</source>
   <translation>{0} 不是已知的键</translation>
  </message>
  <message>
   <source>{} is missing</source>
   <translation>缺少 {0}</translation>
  </message>
  <message>
   <source>{} is wrong: {}</source>
   <translation>{0:tr} 有误：{1:tr}</translation>
  </message>
  <message>
   <source>{} is wrong: it should have keys and values</source>
   <translation>{0:tr} 有误：应由键和值组成</translation>
  </message>
  <message>
   <source>Input should be less than or equal to {}</source>
   <translation>不得大于 {0}</translation>
  </message>
  <message>
   <source>Input should be greater than or equal to {}</source>
   <translation>不得小于 {0}</translation>
  </message>
  <message>
   <source>String should have at most {} characters</source>
   <translation>最多 {0} 个字符</translation>
  </message>
  <message>
   <source>True</source>
   <translation>是</translation>
  </message>
  <message>
   <source>False</source>
   <translation>否</translation>
  </message>
  <message>
   <source>None</source>
   <translation>无</translation>
  </message>
  <message>
   <source>added</source>
   <translation>已添加</translation>
  </message>
  <message>
   <source>ended</source>
   <translation>已终止</translation>
  </message>
  <message>
   <source>unknown</source>
   <translation>未知</translation>
  </message>
  <message>
   <source>booked</source>
   <translation>已下单</translation>
  </message>
  <message>
   <source>offered</source>
   <translation>待接单</translation>
  </message>
  <message>
   <source>assigned</source>
   <translation>已派车</translation>
  </message>
  <message>
   <source>completed</source>
   <translation>已完成</translation>
  </message>
  <message>
   <source>cancelled</source>
   <translation>已取消</translation>
  </message>
  <message>
   <source>no-show</source>
   <translation>爽约</translation>
  </message>
  <message>
   <source>unserved</source>
   <translation>未能派车</translation>
  </message>
  <message>
   <source>held</source>
   <translation>暂停</translation>
  </message>
  <message>
   <source>moved</source>
   <translation>改派</translation>
  </message>
  <message>
   <source>resumed</source>
   <translation>恢复派车</translation>
  </message>
  <message>
   <source>undo</source>
   <translation>撤销</translation>
  </message>
  <message>
   <source>redo</source>
   <translation>重做</translation>
  </message>
  <message>
   <source>pickup</source>
   <translation>上车</translation>
  </message>
  <message>
   <source>dropoff</source>
   <translation>下车</translation>
  </message>
  <message>
   <source>retired</source>
   <translation>已停运</translation>
  </message>
  <message>
   <source>alone</source>
   <translation>独享</translation>
  </message>
  <message>
   <source>automatic</source>
   <translation>自动派单</translation>
  </message>
  <message>
   <source>suggest</source>
   <translation>仅推荐</translation>
  </message>
  <message>
   <source>manual</source>
   <translation>人工派单</translation>
  </message>
  <message>
   <source>order</source>
   <translation>下车顺序</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>固定折扣</translation>
  </message>
  <message>
   <source>dispatcher</source>
   <translation>调度</translation>
  </message>
  <message>
   <source>simulation</source>
   <translation>模拟</translation>
  </message>
  <message>
   <source>passenger</source>
   <translation>乘客</translation>
  </message>
  <message>
   <source>viewer</source>
   <translation>查看</translation>
  </message>
  <message>
   <source>administrator</source>
   <translation>管理员</translation>
  </message>
  <message>
   <source>in alarm</source>
   <translation>报警中</translation>
  </message>
  <message>
   <source>hailed</source>
   <translation>扬招载客</translation>
  </message>
  <message>
   <source>silent</source>
   <translation>无信号</translation>
  </message>
  <message>
   <source>connected</source>
   <translation>在线</translation>
  </message>
  <message>
   <source>gone</source>
   <translation>离线</translation>
  </message>
  <message>
   <source>delivered</source>
   <translation>已送达</translation>
  </message>
  <message>
   <source>emergency</source>
   <translation>紧急报警</translation>
  </message>
  <message>
   <source>alcohol</source>
   <translation>酒精报警</translation>
  </message>
  <message>
   <source>smoke</source>
   <translation>烟雾报警</translation>
  </message>
  <message>
   <source>crash</source>
   <translation>碰撞报警</translation>
  </message>
  <message>
   <source>battery</source>
   <translation>电池</translation>
  </message>
  <message>
   <source>modem</source>
   <translation>通信模块</translation>
  </message>
  <message>
   <source>power</source>
   <translation>电源</translation>
  </message>
  <message>
   <source>printer</source>
   <translation>打印机</translation>
  </message>
  <message>
   <source>no fix</source>
   <translation>未定位</translation>
  </message>
  <message>
   <source>online</source>
   <translation>在线</translation>
  </message>
  <message>
   <source>offline</source>
   <translation>离线</translation>
  </message>
  <message>
   <source>auto</source>
   <translation>自动</translation>
  </message>
  <message>
   <source>search</source>
   <translation>搜索</translation>
  </message>
  <message>
   <source>exact</source>
   <translation>精确</translation>
  </message>
  <message>
   <source>ilp</source>
   <translation>整数规划</translation>
  </message>
  <message>
   <source>tree</source>
   <translation>生成树</translation>
  </message>
  <message>
   <source>sweeps</source>
   <translation>参数扫描</translation>
  </message>
  <message>
   <source>notice</source>
   <translation>提前预约时间</translation>
  </message>
  <message>
   <source>ungrouped</source>
   <translation>门到门</translation>
  </message>
  <message>
   <source>running-time</source>
   <translation>计算时间</translation>
  </message>
  <message>
   <source>fleet-size</source>
   <translation>车队规模</translation>
  </message>
  <message>
   <source>weekdays</source>
   <translation>工作日</translation>
  </message>
  <message>
   <source>weekends</source>
   <translation>周末</translation>
  </message>
  <message>
   <source>without</source>
   <translation>不拼车</translation>
  </message>
  <message>
   <source>leaving</source>
   <translation>出发</translation>
  </message>
  <message>
   <source>arriving</source>
   <translation>到达</translation>
  </message>
  <message>
   <source>origins</source>
   <translation>起点</translation>
  </message>
  <message>
   <source>destinations</source>
   <translation>终点</translation>
  </message>
  <message>
   <source>deliveries</source>
   <translation>营运记录</translation>
  </message>
  <message>
   <source>occupancy</source>
   <translation>载客率</translation>
  </message>
  <message>
   <source>overstates</source>
   <translation>高估</translation>
  </message>
  <message>
   <source>understates</source>
   <translation>低估</translation>
  </message>
  <message>
   <source>trips</source>
   <translation>行程表</translation>
  </message>
  <message>
   <source>paths</source>
   <translation>轨迹表</translation>
  </message>
  <message>
   <source>s</source>
   <translation>秒</translation>
  </message>
  <message>
   <source>m</source>
   <translation>米</translation>
  </message>
  <message>
   <source>days</source>
   <translation>天</translation>
  </message>
  <message>
   <source>kept</source>
   <translation>份</translation>
  </message>
  <message>
   <source>rounds</source>
   <translation>轮</translation>
  </message>
  <message>
   <source>cents</source>
   <translation>分</translation>
  </message>
  <message>
   <source>id</source>
   <translation>编号</translation>
  </message>
  <message>
   <source>time</source>
   <translation>时间</translation>
  </message>
  <message>
   <source>date</source>
   <translation>日期</translation>
  </message>
  <message>
   <source>from_lat</source>
   <translation>起点纬度</translation>
  </message>
  <message>
   <source>from_lon</source>
   <translation>起点经度</translation>
  </message>
  <message>
   <source>to_lat</source>
   <translation>终点纬度</translation>
  </message>
  <message>
   <source>to_lon</source>
   <translation>终点经度</translation>
  </message>
  <message>
   <source>lon_lat_path</source>
   <translation>轨迹（经度在前）</translation>
  </message>
  <message>
   <source>lat_lon_path</source>
   <translation>轨迹（纬度在前）</translation>
  </message>
  <message>
   <source>lat</source>
   <translation>纬度</translation>
  </message>
  <message>
   <source>lon</source>
   <translation>经度</translation>
  </message>
  <message>
   <source>party</source>
   <translation>人数</translation>
  </message>
  <message>
   <source>arrival</source>
   <translation>到达时间</translation>
  </message>
  <message>
   <source>taxi</source>
   <translation>车辆</translation>
  </message>
  <message>
   <source>wheelchair</source>
   <translation>轮椅</translation>
  </message>
  <message>
   <source>pickup_by</source>
   <translation>最晚上车时间</translation>
  </message>
  <message>
   <source>pickup by</source>
   <translation>最晚上车时间</translation>
  </message>
  <message>
   <source>ready</source>
   <translation>用车时间</translation>
  </message>
  <message>
   <source>due</source>
   <translation>最晚到达时间</translation>
  </message>
  <message>
   <source>luggage</source>
   <translation>行李</translation>
  </message>
  <message>
   <source>needs</source>
   <translation>特殊需求</translation>
  </message>
  <message>
   <source>share</source>
   <translation>是否拼车</translation>
  </message>
  <message>
   <source>origin</source>
   <translation>起点</translation>
  </message>
  <message>
   <source>destination</source>
   <translation>终点</translation>
  </message>
  <message>
   <source>name</source>
   <translation>姓名</translation>
  </message>
  <message>
   <source>phone</source>
   <translation>电话</translation>
  </message>
  <message>
   <source>note</source>
   <translation>备注</translation>
  </message>
  <message>
   <source>occupied</source>
   <translation>载客状态</translation>
  </message>
  <message>
   <source>speed</source>
   <translation>速度</translation>
  </message>
  <message>
   <source>heading</source>
   <translation>方向</translation>
  </message>
  <message>
   <source>km</source>
   <translation>公里</translation>
  </message>
  <message>
   <source>miles</source>
   <translation>英里</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>米</translation>
  </message>
  <message>
   <source>fare</source>
   <translation>车费</translation>
  </message>
  <message>
   <source>seats</source>
   <translation>座位数</translation>
  </message>
  <message>
   <source>trunk</source>
   <translation>后备厢</translation>
  </message>
  <message>
   <source>driver</source>
   <translation>司机</translation>
  </message>
  <message>
   <source>device</source>
   <translation>终端</translation>
  </message>
  <message>
   <source>datum</source>
   <translation>坐标系</translation>
  </message>
  <message>
   <source>state</source>
   <translation>状态</translation>
  </message>
  <message>
   <source>protocol</source>
   <translation>协议</translation>
  </message>
  <message>
   <source>plate</source>
   <translation>车牌号</translation>
  </message>
  <message>
   <source>host</source>
   <translation>服务器地址</translation>
  </message>
  <message>
   <source>port</source>
   <translation>服务器端口</translation>
  </message>
  <message>
   <source>apn</source>
   <translation>APN</translation>
  </message>
  <message>
   <source>apn_user</source>
   <translation>APN 用户名</translation>
  </message>
  <message>
   <source>apn_password</source>
   <translation>APN 密码</translation>
  </message>
  <message>
   <source>heartbeat</source>
   <translation>心跳间隔</translation>
  </message>
  <message>
   <source>reply_timeout</source>
   <translation>应答超时</translation>
  </message>
  <message>
   <source>retries</source>
   <translation>重传次数</translation>
  </message>
  <message>
   <source>report_interval</source>
   <translation>位置汇报间隔</translation>
  </message>
  <message>
   <source>emergency_interval</source>
   <translation>紧急汇报间隔</translation>
  </message>
  <message>
   <source>volume</source>
   <translation>音量</translation>
  </message>
  <message>
   <source>alcohol_limit</source>
   <translation>酒精报警阈值</translation>
  </message>
  <message>
   <source>smoke_limit</source>
   <translation>烟雾报警阈值</translation>
  </message>
  <message>
   <source>crash_limit</source>
   <translation>碰撞报警阈值</translation>
  </message>
  <message>
   <source>flag_fall</source>
   <translation>起步价</translation>
  </message>
  <message>
   <source>flag_metres</source>
   <translation>起步里程</translation>
  </message>
  <message>
   <source>per_km</source>
   <translation>每公里单价</translation>
  </message>
  <message>
   <source>mode</source>
   <translation>派单方式</translation>
  </message>
  <message>
   <source>batch</source>
   <translation>派单周期</translation>
  </message>
  <message>
   <source>dwell</source>
   <translation>停靠时间</translation>
  </message>
  <message>
   <source>freeze</source>
   <translation>改派截止</translation>
  </message>
  <message>
   <source>effort</source>
   <translation>优化强度</translation>
  </message>
  <message>
   <source>reposition</source>
   <translation>空车调配</translation>
  </message>
  <message>
   <source>max_wait</source>
   <translation>最长等候</translation>
  </message>
  <message>
   <source>max_delay</source>
   <translation>最长延迟</translation>
  </message>
  <message>
   <source>no_show_after</source>
   <translation>爽约时限</translation>
  </message>
  <message>
   <source>sharing</source>
   <translation>分摊方式</translation>
  </message>
  <message>
   <source>shared_percent</source>
   <translation>合乘路段计费比例</translation>
  </message>
  <message>
   <source>rho</source>
   <translation>固定 ρ</translation>
  </message>
  <message>
   <source>rho_areas</source>
   <translation>单独固定 ρ 的区域</translation>
  </message>
  <message>
   <source>company</source>
   <translation>公司名称</translation>
  </message>
  <message>
   <source>page_address</source>
   <translation>叫车页面地址</translation>
  </message>
  <message>
   <source>keep_tracks</source>
   <translation>轨迹保留期</translation>
  </message>
  <message>
   <source>keep_callers</source>
   <translation>乘客信息保留期</translation>
  </message>
  <message>
   <source>backups</source>
   <translation>每日备份</translation>
  </message>
  <message>
   <source>Night</source>
   <translation>夜间附加费</translation>
  </message>
  <message>
   <source>Fuel</source>
   <translation>燃油附加费</translation>
  </message>
  <message>
   <source>Rush hour</source>
   <translation>高峰附加费</translation>
  </message>
  <message>
   <source>State tax</source>
   <translation>州税</translation>
  </message>
  <message>
   <source>Improvement</source>
   <translation>改善附加费</translation>
  </message>
  <message>
   <source>No such file or directory</source>
   <translation>文件或文件夹不存在</translation>
  </message>
  <message>
   <source>Permission denied</source>
   <translation>没有权限</translation>
  </message>
  <message>
   <source>No space left on device</source>
   <translation>磁盘空间不足</translation>
  </message>
  <message>
   <source>Read-only file system</source>
   <translation>文件系统为只读</translation>
  </message>
  <message>
   <source>Is a directory</source>
   <translation>这是文件夹</translation>
  </message>
  <message>
   <source>Not a directory</source>
   <translation>不是文件夹</translation>
  </message>
  <message>
   <source>Address already in use</source>
   <translation>地址已被占用</translation>
  </message>
  <message>
   <source>Connection refused</source>
   <translation>连接被拒绝</translation>
  </message>
  <message>
   <source>[Errno {}] Connection refused</source>
   <translation>连接被拒绝（错误 {0}）</translation>
  </message>
  <message>
   <source>database or disk is full</source>
   <translation>数据库或磁盘已满</translation>
  </message>
  <message>
   <source>disk I/O error</source>
   <translation>磁盘读写错误</translation>
  </message>
  <message>
   <source>alcohol sensor</source>
   <translation>酒精传感器</translation>
  </message>
  <message>
   <source>smoke sensor</source>
   <translation>烟雾传感器</translation>
  </message>
  <message>
   <source>accelerometer</source>
   <translation>加速度传感器</translation>
  </message>
  <message>
   <source>from the taxi</source>
   <translation>车辆供电</translation>
  </message>
  <message>
   <source>from the battery</source>
   <translation>电池供电</translation>
  </message>
  <message>
   <source>no signal</source>
   <translation>无信号</translation>
  </message>
  <message>
   <source>signed in</source>
   <translation>已登录平台</translation>
  </message>
  <message>
   <source>not signed in</source>
   <translation>未登录平台</translation>
  </message>
  <message>
   <source>edited</source>
   <translation>修改</translation>
  </message>
  <message>
   <source>pinned</source>
   <translation>锁定</translation>
  </message>
  <message>
   <source>skipped</source>
   <translation>跳过</translation>
  </message>
  <message>
   <source>Monday {}</source>
   <translation>{0:figure} 星期一</translation>
  </message>
  <message>
   <source>Tuesday {}</source>
   <translation>{0:figure} 星期二</translation>
  </message>
  <message>
   <source>Wednesday {}</source>
   <translation>{0:figure} 星期三</translation>
  </message>
  <message>
   <source>Thursday {}</source>
   <translation>{0:figure} 星期四</translation>
  </message>
  <message>
   <source>Friday {}</source>
   <translation>{0:figure} 星期五</translation>
  </message>
  <message>
   <source>Saturday {}</source>
   <translation>{0:figure} 星期六</translation>
  </message>
  <message>
   <source>Sunday {}</source>
   <translation>{0:figure} 星期日</translation>
  </message>
  <message>
   <source>a whole number from {} to {} ({})</source>
   <translation> {0} 到 {1} 之间的整数（{2:tr}）</translation>
  </message>
  <message>
   <source>Request {} cannot be cancelled: it is {}.</source>
   <translation>订单 {0} 不能取消：当前状态为{1:tr}。</translation>
  </message>
  <message>
   <source>{}, {}: {}</source>
   <translation>{0}，{1}：{2:tr}</translation>
  </message>
 </context>
</TS>
